#include "base/glyph_flaws.h"

void glyph_flaws_note(glyph_flaws_t *flaws, const glyph_t *glyph, uint32_t character)
{
    if (glyph->is_cut) {
        tally_add(&flaws->cut, character);
    }
    if (glyph_is_wrongly_blank(glyph, character)) {
        tally_add(&flaws->blank, character);
    }
}

void glyph_flaws_warn(const glyph_flaws_t *flaws, const char *font)
{
    tally_warn(flaws->cut, font, "glyphs with ink cut off at the edge of the cell");
    tally_warn(flaws->blank, font, "glyphs that are blank");
}
