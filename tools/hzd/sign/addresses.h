/* The signs that a command is for. */
#ifndef HZD_TOOL_ADDRESSES_H
#define HZD_TOOL_ADDRESSES_H

#include <hzd/modbus.h>

/** Starts as {0}. HZD_MODBUS_BROADCAST is never one of several. */
typedef struct {
    bool has[HZD_MODBUS_LAST_ADDRESS + 1];
    int count;
} addresses_t;

/** Takes such as "3" or "1,4-6", or "0" or "all" for a broadcast. */
bool addresses_parse(addresses_t *addresses, const char *text);

#endif
