/* Reads what a menu file says about an item's value. */
#ifndef HZD_TOOL_VALUE_H
#define HZD_TOOL_VALUE_H

#include "menu/words.h"

/** Reads the range, step, unit and default that follow the name. */
bool value_read(menu_item_t *item, span_t rest, mistakes_t *mistakes);

/** Reads a line that is indented under the item. */
bool value_read_choice(menu_t *menu, menu_item_t *item, marked_line_t line);

/** Settles what depends on all the choices. */
void value_finish(menu_item_t *item, mistakes_t *mistakes);

#endif
