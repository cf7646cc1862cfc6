#include "read/font_source.h"

#include "base/bytes.h"
#include "base/character.h"
#include "read/gzip.h"
#include "read/hzk16.h"

static bool recognise(font_source_t *font, problem_t *problem)
{
    if (hzk16_check(font->path, &font->content, problem)) {
        font->ascent = HZK16_ASCENT;
        return font->height == HZK16_PIXELS ||
               problem_about(problem, font->path, "an HZK16 is 16 pixels high, not %d",
                             font->height);
    }
    /* If FreeType cannot read it either, the reason why it is no HZK16 stands. */
    font->freetype = freetype_font_open(&font->content);
    if (font->freetype == NULL ||
        !freetype_font_select(font->freetype, font->path, font->height, problem)) {
        return false;
    }
    font->ascent = freetype_font_ascent(font->freetype);
    return true;
}

bool font_source_open(font_source_t *font, const char *path, int height, problem_t *problem)
{
    *font = (font_source_t){.path = path, .height = height};
    if (height < 1 || height > GLYPH_MAX_HEIGHT) {
        return problem_about(problem, path, "a size of %d pixels is outside 1 to %d", height,
                             GLYPH_MAX_HEIGHT);
    }
    if (bytes_read_file(&font->content, path, FONT_FILE_LIMIT_BYTES, problem) &&
        gzip_unpack(path, FONT_FILE_LIMIT_BYTES, &font->content, problem) &&
        recognise(font, problem)) {
        return true;
    }
    font_source_close(font);
    return false;
}

void font_source_close(font_source_t *font)
{
    freetype_font_close(font->freetype);
    font->freetype = NULL;
    bytes_free(&font->content);
}

bool font_source_is_hzk16(const font_source_t *font)
{
    return font->freetype == NULL;
}

static lookup_t look_up(font_source_t *font, uint32_t character, glyph_t *glyph)
{
    if (!font_source_is_hzk16(font)) {
        return freetype_font_glyph(font->freetype, character, glyph);
    }
    const uint16_t code = gb2312_code_of(character);
    if (code == 0) {
        return LOOKUP_MISSING;
    }
    hzk16_glyph(font->content.data, code, glyph);
    return LOOKUP_FOUND;
}

lookup_t font_source_glyph(font_source_t *font, uint32_t character, glyph_t *glyph,
                           problem_t *problem)
{
    const lookup_t lookup = look_up(font, character, glyph);

    if (lookup != LOOKUP_FOUND) {
        const character_name_t name = character_name(character);

        problem_about(problem, font->path, "%s glyph for %s",
                      lookup == LOOKUP_MISSING ? "no" : "damaged or oversized", name.text);
    }
    return lookup;
}
