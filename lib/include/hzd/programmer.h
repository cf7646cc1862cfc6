/**
 * @file Rewriting the ROM in place. It works with the AT29C040A and the SST39SF040.
 *
 * Loading a sector of an AT29C040A holds interrupts off for about half a millisecond. A call waits
 * for each sector that it writes: some 11 ms on that chip, and 170 ms on the other. Do not draw
 * from the ROM until all is written.
 */
#ifndef HZD_PROGRAMMER_H
#define HZD_PROGRAMMER_H

#include <hzd/types.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @name Values of `id`: the maker's code, then the device's
 * @{ */
#define HZD_ID_AT29C040A  0x1FA4U /**< Atmel's. */
#define HZD_ID_SST39SF040 0xBFB7U /**< SST's. */
/** @} */

enum {
    HZD_PROGRAMMER_SRAM_BYTES = 4096
};

/** A ROM chip that is being rewritten. */
typedef struct {
    uint16_t id;              /**< What the chip answered, known or not. Read only. */
    uint16_t sectors_written; /**< Sectors that did not change are not counted. Read only. */

    /* The rest is private and may change. */
    uint32_t sram;
    uint32_t sector;
    uint16_t sector_bytes;
    uint8_t locked_ends;
    bool holding;
} hzd_programmer_t;

/**
 * Identifies the chip, by commands that harm no flash or EPROM. A sector is put together in
 * HZD_PROGRAMMER_SRAM_BYTES of the free SRAM at `sram`, which must be a multiple of 256.
 *
 * Fails with HZD_ERROR_RANGE, HZD_ERROR_ROM_UNKNOWN_CHIP or like hzd_sram_test(), and every write
 * then fails too.
 */
hzd_status_t hzd_programmer_open(hzd_programmer_t *programmer, uint32_t sram);

/**
 * Changes bytes at a flat address, and keeps all others. The last sector is held back until a write
 * goes to another or hzd_programmer_flush() is called, so small writes in order cost no extra wear.
 *
 * Fails with HZD_ERROR_RANGE or HZD_ERROR_SRAM_CELL, or like hzd_programmer_flush().
 */
hzd_status_t hzd_programmer_write(hzd_programmer_t *programmer, uint32_t address, const void *bytes,
                                  uint16_t count);

/**
 * Writes the held sector if it differs from the chip's, and verifies it. An AT29C040A is left with
 * its data protection on. Fails with HZD_ERROR_ROM_LOCKED, HZD_ERROR_ROM_BUSY or
 * HZD_ERROR_ROM_VERIFY, and the sector is then dropped.
 */
hzd_status_t hzd_programmer_flush(hzd_programmer_t *programmer);

#ifdef __cplusplus
}
#endif

#endif
