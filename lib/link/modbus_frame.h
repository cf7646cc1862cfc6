/* The steps of hzd_modbus_end_frame(), for a port that shares the frame with its interrupts. */
#ifndef HZD_MODBUS_FRAME_H
#define HZD_MODBUS_FRAME_H

#include <hzd/modbus.h>
#include <hzd_port.h>

enum {
    HZD_MODBUS_ADDRESS_AT = 0,
    HZD_MODBUS_FUNCTION_AT = 1,
    HZD_MODBUS_DATA_AT = 2,

    HZD_MODBUS_WRITE_ONE = 6,
    HZD_MODBUS_WRITE_MANY = 16,
    HZD_MODBUS_IDENTIFY = 17
};

/* Goes by the first two bytes alone. */
static HZD_INLINE bool hzd_modbus_is_broadcast_write(const hzd_modbus_t *server)
{
    const uint8_t function = server->frame[HZD_MODBUS_FUNCTION_AT];

    return server->frame[HZD_MODBUS_ADDRESS_AT] == HZD_MODBUS_BROADCAST &&
           (function == HZD_MODBUS_WRITE_ONE || function == HZD_MODBUS_WRITE_MANY);
}

/* Whether the frame is whole, sound and for this server. It only reads. */
bool hzd_modbus_is_request(const hzd_modbus_t *server, uint16_t length);

/* Serves such a frame, and puts the reply in its place. Gives the reply's length, or 0. */
uint16_t hzd_modbus_serve(hzd_modbus_t *server, uint16_t length);

#endif
