/* Writes a menu out again as a tidy file, which compiles to the same bytes. */
#ifndef HZD_TOOL_MENU_LISTING_H
#define HZD_TOOL_MENU_LISTING_H

#include "menu/menu.h"

void menu_append_listing(const menu_t *menu, bytes_t *text);

#endif
