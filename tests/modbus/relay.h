/*
 * Joins a pseudo-terminal to the line. Simulated time runs only for an exchange, and a reply is
 * passed on whole, so the speed of the PC makes no gaps.
 */
#ifndef HZD_TESTS_MODBUS_RELAY_H
#define HZD_TESTS_MODBUS_RELAY_H

#include <stddef.h>

/* Gives the device for a client to open. */
const char *relay_open(void);
void relay_close(void);

/* Runs `client` in a thread, and serves it to its end. Gives the count of bytes replied. */
size_t relay_serve(void (*client)(void *context), void *context);

#endif
