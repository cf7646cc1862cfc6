/* Reads a menu that is written as an indented outline. */
#ifndef HZD_TOOL_OUTLINE_H
#define HZD_TOOL_OUTLINE_H

#include "menu/words.h"

void outline_read(menu_t *menu, span_t text);

/** The mark that makes an item of this kind. */
word_t mark_of_item(hzd_item_kind_t kind);

#endif
