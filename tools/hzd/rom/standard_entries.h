/* What a ROM holds unless it is left out: the library's tables and three Latin fonts. */
#ifndef HZD_TOOL_STANDARD_ENTRIES_H
#define HZD_TOOL_STANDARD_ENTRIES_H

#include "rom/plan.h"
#include "rom/rom_image.h"

bool standard_entries_add(const rom_plan_t *plan, rom_content_t *content, problem_t *problem);

/** Fails if `output` is one of the fonts that they are made from. */
bool standard_entries_check_output(const char *output, problem_t *problem);

#endif
