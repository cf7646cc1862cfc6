/* What holds between the lines of a menu file: links, parents and shared names. */
#ifndef HZD_TOOL_LINKS_H
#define HZD_TOOL_LINKS_H

#include "menu/menu.h"

/** Finds each link's page, and gives a page with no parent the nearest one that links to it. */
void links_resolve(menu_t *menu);

/** Items that share a name share a variable, so they must agree on what it is. */
void names_check(menu_t *menu);

#endif
