/* A ROM's parts in words. */
#ifndef HZD_TOOL_ROM_LISTING_H
#define HZD_TOOL_ROM_LISTING_H

#include "rom/rom_reader.h"

/** Appends a table of all parts. */
void rom_append_listing(const rom_t *rom, bytes_t *text);

/** Appends, with no line end, such as "image, 10 x 4, 2 colours". */
void rom_append_description(const rom_part_t *entry, bytes_t *text);

#endif
