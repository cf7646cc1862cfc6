/** @file Receiving a file by XMODEM with CRC, in blocks of 128 or 1,024 bytes. */
#ifndef HZD_XMODEM_H
#define HZD_XMODEM_H

#include <hzd/types.h>

#ifdef __cplusplus
extern "C" {
#endif

enum {
    HZD_XMODEM_BUFFER_BYTES = 1024,
    HZD_NO_BYTE = -1
};

/** Your side of a transfer. Each call gets `context`. */
typedef struct {
    /** The next byte from the line, or HZD_NO_BYTE once the time is up. */
    int16_t (*get)(void *context, uint16_t timeout_ms);
    /** Sends a byte. */
    void (*put)(void *context, uint8_t byte);
    /**
     * Takes each block once, in order, and then a `count` of 0 for the end of the file. The sender
     * waits meanwhile. Anything but HZD_OK cancels the transfer.
     */
    hzd_status_t (*store)(void *context, uint32_t offset, const uint8_t *bytes, uint16_t count);
    void *context; /**< Yours. */
} hzd_xmodem_t;

/**
 * Asks for a file every 3 seconds, and receives it. XMODEM sends no length, so the last block ends
 * with padding, which is stored too.
 *
 * Fails with what `store` gave, HZD_ERROR_NO_SENDER after ten requests, HZD_ERROR_CANCELLED, or
 * HZD_ERROR_TRANSFER.
 */
hzd_status_t hzd_xmodem_receive(const hzd_xmodem_t *link, uint8_t buffer[HZD_XMODEM_BUFFER_BYTES]);

#ifdef __cplusplus
}
#endif

#endif
