/* The user's own glyphs, in zones 10 to 15, which GB2312 leaves empty. */
#ifndef HZD_TOOL_USER_GLYPHS_H
#define HZD_TOOL_USER_GLYPHS_H

#include "rom/plan.h"
#include "rom/rom_image.h"

/** Draws them into the HZK16 and adds the table of cells in use, if there are any. */
bool user_glyphs_add(const rom_plan_t *plan, rom_content_t *content, problem_t *problem);

#endif
