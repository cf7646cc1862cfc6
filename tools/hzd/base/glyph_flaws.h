/* What is wrong with glyphs that are used all the same. */
#ifndef HZD_TOOL_GLYPH_FLAWS_H
#define HZD_TOOL_GLYPH_FLAWS_H

#include "base/character.h"
#include "base/glyph.h"

/** Starts as {0}. */
typedef struct {
    tally_t cut;
    tally_t blank;
} glyph_flaws_t;

void glyph_flaws_note(glyph_flaws_t *flaws, const glyph_t *glyph, uint32_t character);

/** Prints to standard error, unless there are none. */
void glyph_flaws_warn(const glyph_flaws_t *flaws, const char *font);

#endif
