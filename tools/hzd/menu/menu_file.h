/* Reads a menu file of either form. See docs/menu-files.md. */
#ifndef HZD_TOOL_MENU_FILE_H
#define HZD_TOOL_MENU_FILE_H

#include "menu/menu.h"

/** `name` is for messages, and must outlive the menu. Free the menu in any case. */
bool menu_read(menu_t *menu, const char *name, const uint8_t *data, size_t size,
               text_encoding_t encoding, problem_t *problem);

#endif
