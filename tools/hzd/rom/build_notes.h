/* What the user must know of a ROM that has just been built. The default one needs no word. */
#ifndef HZD_TOOL_BUILD_NOTES_H
#define HZD_TOOL_BUILD_NOTES_H

#include "rom/font_rom.h"

void build_notes_append(const rom_plan_t *plan, const bytes_t *image, bytes_t *notes);

#endif
