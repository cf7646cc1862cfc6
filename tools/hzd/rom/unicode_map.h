/* Writes the Unicode map of docs/formats.md. */
#ifndef HZD_TOOL_UNICODE_MAP_H
#define HZD_TOOL_UNICODE_MAP_H

#include "base/bytes.h"
#include "rom/plan.h"

/** Fills the empty `map` with the characters that the ROM has. */
void unicode_map_encode(const rom_plan_t *plan, bytes_t *map);

#endif
