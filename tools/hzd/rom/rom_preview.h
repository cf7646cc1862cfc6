/* Pictures of what a ROM holds. */
#ifndef HZD_TOOL_ROM_PREVIEW_H
#define HZD_TOOL_ROM_PREVIEW_H

#include "image/raster.h"
#include "rom/rom_reader.h"

/** Draws one zone of the HZK16, or with 0 all of them, a zone to a row. */
bool rom_preview_zones(const rom_t *rom, int zone, raster_t *picture, problem_t *problem);

/** Draws an image, or the glyphs of a font, of hzd.ascii or of hzd.user. */
bool rom_preview_entry(const rom_t *rom, const char *name, raster_t *picture, problem_t *problem);

#endif
