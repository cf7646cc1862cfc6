/* Opening a serial port for libmodbus. */
#ifndef HZD_TOOL_SERIAL_PORT_H
#define HZD_TOOL_SERIAL_PORT_H

#include "problem.h"

#include <modbus.h>

typedef struct {
    const char *device;
    int baud;
    int parity; /* 'E', 'O' or 'N' */
    int stop_bits;
} serial_settings_t;

typedef struct {
    modbus_t *modbus;
    int lock;
} serial_port_t;

/** Waits a while for another `hzd sign` to finish with the port. A failure leaves nothing open. */
bool serial_port_open(serial_port_t *port, const serial_settings_t *settings, problem_t *problem);
void serial_port_close(serial_port_t *port);

#endif
