#include "encode/proportional.h"

static int widest_digit(font_source_t *font)
{
    int widest = 0;

    for (uint32_t digit = '0'; digit <= '9'; digit++) {
        glyph_t glyph;
        problem_t ignored;

        if (font_source_glyph(font, digit, &glyph, &ignored) == LOOKUP_FOUND) {
            const int width = glyph_inked_columns(&glyph).width;

            widest = width > widest ? width : widest;
        }
    }
    return widest;
}

void proportional_trim(font_source_t *font, uint32_t character, glyph_t *glyph)
{
    const columns_t ink = glyph_inked_columns(glyph);

    if (ink.width == 0) {
        glyph_clear(glyph, (font->height + 3) / 4, font->height);
        return;
    }
    const int body = character >= '0' && character <= '9' ? widest_digit(font) : ink.width;
    glyph_reframe(glyph, ink.left - (body - ink.width) / 2,
                  body < GLYPH_MAX_WIDTH ? body + 1 : body);
}
