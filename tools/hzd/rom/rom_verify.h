/* Checks the parts of a ROM whose directory is sound. */
#ifndef HZD_TOOL_ROM_VERIFY_H
#define HZD_TOOL_ROM_VERIFY_H

#include "rom/rom_reader.h"

/** Gives NULL, or what is wrong with the entry. Of a type that it does not know, only the CRC. */
const char *rom_entry_fault(const rom_part_t *entry);

/** A failure names every damaged part, as far as a line goes. */
bool rom_verify(const rom_t *rom, problem_t *problem);

#endif
