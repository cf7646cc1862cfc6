/* Makes the entry that an --add or a --string asks for. */
#ifndef HZD_TOOL_ASSET_H
#define HZD_TOOL_ASSET_H

#include "rom/plan.h"
#include "rom/rom_image.h"

bool asset_add(const rom_plan_t *plan, const rom_item_t *item, rom_content_t *content,
               problem_t *problem);

#endif
