#include "read/typeface.h"

#include "read/packaged_fonts.h"

static bool has_all_ascii(const font_source_t *font)
{
    for (uint32_t character = ' '; character <= '~'; character++) {
        if (!font_source_has(font, character)) {
            return false;
        }
    }
    return true;
}

/* All Latin glyphs move together toward the main baseline, as far as none loses ink. */
static int find_latin_drop(typeface_t *typeface)
{
    int drop = typeface->main.ascent - typeface->latin.ascent;

    for (uint32_t character = '!'; character <= '~' && drop != 0; character++) {
        glyph_t glyph;
        problem_t ignored;

        if (font_source_glyph(&typeface->latin, character, &glyph, &ignored) == LOOKUP_FOUND) {
            const margins_t room = glyph_margins(&glyph);

            drop = drop > room.below ? room.below : drop;
            drop = drop < -room.above ? -room.above : drop;
        }
    }
    return drop;
}

bool typeface_open(typeface_t *typeface, const typeface_choice_t *choice, problem_t *problem)
{
    *typeface = (typeface_t){.is_latin_chosen = choice->latin_path != NULL};
    if (!font_source_choose(&typeface->main, &choice->main, problem)) {
        return false;
    }
    font_choice_t latin = {.path = choice->latin_path,
                           .height = typeface->main.height,
                           .hzk_layout = choice->main.hzk_layout};
    if (latin.path == NULL && choice->adds_latin && !has_all_ascii(&typeface->main)) {
        latin.path = packaged_latin_font(latin.height);
    }
    if (latin.path == NULL) {
        return true;
    }
    if (!font_source_choose(&typeface->latin, &latin, problem)) {
        return false;
    }
    typeface->latin_drop = find_latin_drop(typeface);
    return true;
}

void typeface_close(typeface_t *typeface)
{
    font_source_close(&typeface->main);
    font_source_close(&typeface->latin);
}

static font_source_t *source_of(typeface_t *typeface, uint32_t character)
{
    const bool is_ascii = character < CHARACTER_ASCII_END;
    const bool is_lacking = !font_source_has(&typeface->main, character);
    const bool is_for_latin =
        typeface->is_latin_chosen ? is_ascii || is_lacking : is_ascii && is_lacking;

    return is_for_latin && typeface->latin.path != NULL &&
                   font_source_has(&typeface->latin, character)
               ? &typeface->latin
               : &typeface->main;
}

bool typeface_has(typeface_t *typeface, uint32_t character)
{
    return font_source_has(source_of(typeface, character), character);
}

bool typeface_glyph(typeface_t *typeface, uint32_t character, glyph_t *glyph, problem_t *problem)
{
    font_source_t *source = source_of(typeface, character);

    if (font_source_glyph(source, character, glyph, problem) != LOOKUP_FOUND) {
        return false;
    }
    if (source == &typeface->latin) {
        glyph_lower(glyph, typeface->latin_drop);
    }
    glyph_flaws_note(&typeface->flaws, glyph, character);
    return true;
}
