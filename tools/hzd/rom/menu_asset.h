/* Compiles a menu file for the ROM that it goes into. */
#ifndef HZD_TOOL_MENU_ASSET_H
#define HZD_TOOL_MENU_ASSET_H

#include "rom/plan.h"

bool menu_asset_encode(const rom_plan_t *plan, const rom_item_t *item, const bytes_t *content,
                       bytes_t *binary, problem_t *problem);

#endif
