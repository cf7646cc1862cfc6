/* Reads the classic file of pNN: pages, and the table that may follow them. */
#ifndef HZD_TOOL_CLASSIC_H
#define HZD_TOOL_CLASSIC_H

#include "menu/menu.h"

bool is_classic_text(span_t text);
bool is_classic_header(span_t line);
void classic_read(menu_t *menu, span_t text);

/** A column is half a cell: ASCII takes one, and all else two. */
size_t classic_columns(span_t text);

/** Takes pNN off `rest`, and gives its digits. */
bool classic_take_page_name(span_t *rest, span_t *digits);

/** Gives the page with this number, or HZD_MENU_NO_PAGE. */
size_t classic_find_page(const menu_t *menu, span_t digits);

#endif
