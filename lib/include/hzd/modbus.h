/**
 * @file A Modbus RTU server with functions 3, 4, 6, 16 and 17. It knows no UART: <hzd/rs485.h>
 * puts it on the board's line, or you feed it bytes and silences. Modbus has no authentication.
 */
#ifndef HZD_MODBUS_H
#define HZD_MODBUS_H

#include <hzd/types.h>

#ifdef __cplusplus
extern "C" {
#endif

enum {
    HZD_MODBUS_BROADCAST = 0,      /**< Every server takes a write to it, and none answers. */
    HZD_MODBUS_LAST_ADDRESS = 247, /**< A server's address is from 1 to this. */
    HZD_MODBUS_FRAME_BYTES = 256,  /**< The longest frame. */
    HZD_MODBUS_MOST_READ = 125,    /**< Registers in one request. */
    HZD_MODBUS_MOST_WRITTEN = 123,
    HZD_MODBUS_IDENTITY_BYTES = 251 /**< The room that `identify` has. */
};

/** What a callback makes of a request. All but the first go to the client as exception codes. */
typedef enum {
    HZD_MODBUS_OK = 0,
    HZD_MODBUS_ILLEGAL_FUNCTION = 1,
    HZD_MODBUS_ILLEGAL_ADDRESS = 2, /**< One of the registers does not exist. */
    HZD_MODBUS_ILLEGAL_VALUE = 3,
    HZD_MODBUS_DEVICE_FAILURE = 4,
    HZD_MODBUS_BUSY = 6 /**< The client should ask again later. */
} hzd_modbus_result_t;

/** The registers that a read asks for. */
typedef enum {
    HZD_MODBUS_HOLDING = 3, /**< Read by function 3, and written by 6 and 16. */
    HZD_MODBUS_INPUT = 4    /**< Read by function 4. */
} hzd_modbus_table_t;

/**
 * Your registers. Each call gets `context`, and none is made from an interrupt. Registers count
 * from 0, `count` is at least 1, and the last register is at most 65,535. `values` has two bytes
 * for each, high byte first, and lasts only for the call: see hzd_modbus_get() and
 * hzd_modbus_put(). Where `read`, `write` or `identify` is NULL, its functions get
 * HZD_MODBUS_ILLEGAL_FUNCTION.
 */
typedef struct {
    /** Fills in all of `values`, or refuses. */
    hzd_modbus_result_t (*read)(void *context, hzd_modbus_table_t table, uint16_t first,
                                uint8_t count, uint8_t *values);
    /** Judges a whole write, addresses before values, and changes nothing. NULL accepts all. */
    hzd_modbus_result_t (*check)(void *context, uint16_t first, uint8_t count,
                                 const uint8_t *values);
    /** Carries out a write that `check` accepted. */
    hzd_modbus_result_t (*write)(void *context, uint16_t first, uint8_t count,
                                 const uint8_t *values);
    /** For function 17: stores an ID, 0xFF for "running", and anything more. Gives the length. */
    uint8_t (*identify)(void *context, uint8_t bytes[HZD_MODBUS_IDENTITY_BYTES]);
    void *context; /**< Yours. */
} hzd_modbus_registers_t;

/** A server. */
typedef struct {
    /* All of this is private and may change. */
    hzd_modbus_registers_t registers;
    uint16_t length;
    uint8_t address;
    uint8_t frame[HZD_MODBUS_FRAME_BYTES];
} hzd_modbus_t;

/**
 * Starts a server with a copy of `registers`. An address outside 1 to 247 gives HZD_ERROR_RANGE,
 * and a server that takes only broadcasts.
 */
hzd_status_t hzd_modbus_init(hzd_modbus_t *server, uint8_t address,
                             const hzd_modbus_registers_t *registers);

/**
 * Changes the address, or gives HZD_ERROR_RANGE and keeps the old one. `write` may call this: the
 * reply still comes from the old address.
 */
hzd_status_t hzd_modbus_set_address(hzd_modbus_t *server, uint8_t address);

/** The address that it answers at. */
uint8_t hzd_modbus_address(const hzd_modbus_t *server);

/** Register `index` of a callback's `values`. */
static inline uint16_t hzd_modbus_get(const uint8_t *values, uint8_t index)
{
    const uint8_t *at = values + 2 * (size_t)index;

    return (uint16_t)((unsigned)at[0] << 8 | at[1]);
}

/** Sets register `index` of a callback's `values`. */
static inline void hzd_modbus_put(uint8_t *values, uint8_t index, uint16_t value)
{
    uint8_t *at = values + 2 * (size_t)index;

    at[0] = (uint8_t)(value >> 8);
    at[1] = (uint8_t)value;
}

/* The rest is for a line of your own. Do not use it on a server that <hzd/rs485.h> runs. */

/** Takes the next byte of a frame. More than 256 spoil the frame. */
void hzd_modbus_receive(hzd_modbus_t *server, uint8_t byte);

/** Spoils the frame that is arriving: for a parity or framing error, or a gap of over t1.5. */
void hzd_modbus_spoil(hzd_modbus_t *server);

/**
 * Ends the frame, after a silence of t3.5. If it is a sound request for this server, makes the
 * callbacks. Gives the length of the reply to send, or 0 for none.
 */
uint16_t hzd_modbus_end_frame(hzd_modbus_t *server);

/** The bytes of that reply, CRC included. The next byte received overwrites them. */
const uint8_t *hzd_modbus_reply(const hzd_modbus_t *server);

/** The Modbus CRC-16 of bytes in RAM. A frame ends with it, low byte first. */
uint16_t hzd_modbus_crc(const void *bytes, uint16_t count);

#ifdef __cplusplus
}
#endif

#endif
