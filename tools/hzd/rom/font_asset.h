/* A font file as an entry of the ROM. */
#ifndef HZD_TOOL_FONT_ASSET_H
#define HZD_TOOL_FONT_ASSET_H

#include "rom/plan.h"
#include "rom/rom_image.h"

/** Fills the entry. Every character of a text must be in the file; not so of a charset. */
bool font_asset_encode(const rom_plan_t *plan, const rom_item_t *item, rom_entry_t *entry,
                       problem_t *problem);

#endif
