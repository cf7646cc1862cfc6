/* From a plan to the image of a ROM. */
#ifndef HZD_TOOL_FONT_ROM_H
#define HZD_TOOL_FONT_ROM_H

#include "rom/hzk16_encoder.h"
#include "rom/plan.h"

/** All of the packaged font and the standard entries, for a 512 KB chip. */
extern const rom_plan_t default_rom_plan;

/** What did not stop the build, but is worth a warning. */
typedef struct {
    tally_t missing; /* from the hanzi font */
    struct {
        rom_name_t name;
        glyph_flaws_t glyphs;
    } entries[ROM_ENTRY_LIMIT];
    size_t entry_count;
} rom_flaws_t;

/** Fills the empty `image`. */
bool font_rom_encode(const rom_plan_t *plan, bytes_t *image, rom_flaws_t *flaws,
                     problem_t *problem);

#endif
