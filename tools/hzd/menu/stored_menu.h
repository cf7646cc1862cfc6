/* A compiled menu. See docs/formats.md. */
#ifndef HZD_TOOL_STORED_MENU_H
#define HZD_TOOL_STORED_MENU_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

bool is_stored_menu(const uint8_t *data, size_t size);

/** The menu must be there up to the end of its header. */
uint16_t stored_menu_crc(const uint8_t *data, size_t size);

/** Gives what the library would refuse it for, or NULL. */
const char *stored_menu_fault(const uint8_t *data, size_t size);

#endif
