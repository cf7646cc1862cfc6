#include "read/look_alike.h"

enum {
    MOST_PARTS = 2,
    GAP_PIXELS = 1
};

static const struct {
    uint32_t character;
    uint32_t parts[MOST_PARTS + 1]; /* ends with 0 */
} symbols[] = {
    {U'℃', {U'°', 'C'}},
    {U'Ⅴ', {'V'}},
    {U'Ⅹ', {'X'}},
};

static void append_ink(glyph_t *row, const glyph_t *part)
{
    const columns_t old = glyph_inked_columns(row);
    const columns_t added = glyph_inked_columns(part);
    const int left = old.width > 0 ? old.width + GAP_PIXELS : 0;

    for (int y = 0; y < part->height; y++) {
        for (int x = 0; x < added.width; x++) {
            if (glyph_has_ink(part, added.left + x, y)) {
                glyph_put_ink(row, left + x, y);
            }
        }
    }
}

static void join(freetype_font_t *font, const uint32_t *parts, glyph_t *glyph)
{
    glyph_t row;
    glyph_t part;

    glyph_clear(&row, GLYPH_MAX_WIDTH, glyph->height);
    for (; *parts != 0; parts++) {
        if (freetype_font_glyph(font, *parts, &part) != LOOKUP_FOUND) {
            return;
        }
        append_ink(&row, &part);
    }
    glyph_centre(&row, glyph->width);
    *glyph = row;
}

void look_alike_draw(freetype_font_t *font, uint32_t character, glyph_t *glyph)
{
    for (size_t i = 0; i < sizeof symbols / sizeof symbols[0]; i++) {
        if (symbols[i].character == character) {
            join(font, symbols[i].parts, glyph);
        }
    }
}
