/* Reads the table of a classic file: each page's options, children, parent and next page. */
#ifndef HZD_TOOL_CLASSIC_TABLE_H
#define HZD_TOOL_CLASSIC_TABLE_H

#include "menu/menu.h"

void classic_table_read(menu_t *menu, span_t rows, size_t first_line);

#endif
