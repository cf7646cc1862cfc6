/* What the standard ROM holds: an HZK16, the library's tables and three Latin fonts. */
#ifndef HZD_TOOL_FONT_ROM_H
#define HZD_TOOL_FONT_ROM_H

#include "rom/hzk16_encoder.h"

/** The paths of the fonts that the ROM is made from. */
typedef struct {
    const char *hanzi;
    const char *latin12;
    const char *latin16;
    const char *latin24;
} font_rom_sources_t;

extern const font_rom_sources_t font_rom_packaged_sources;

/** Fills the empty `image`. `missing` tells what the hanzi font lacks. */
bool font_rom_encode(const font_rom_sources_t *sources, bytes_t *image, missing_t *missing,
                     problem_t *problem);

#endif
