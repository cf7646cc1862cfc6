/* A compiled menu as C. */
#ifndef HZD_TOOL_MENU_SOURCE_H
#define HZD_TOOL_MENU_SOURCE_H

#include "base/bytes.h"

void menu_append_source(const char *name, const char *path, bool is_in_eeprom,
                        const bytes_t *binary, bytes_t *source);
void menu_append_header(const char *name, bytes_t *header);

#endif
