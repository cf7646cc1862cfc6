#include "read/font_source.h"

#include "base/bytes.h"
#include "base/character.h"
#include "read/gzip.h"
#include "read/hzk16.h"
#include "read/look_alike.h"
#include "read/packaged_fonts.h"

bool has_font_magic(const bytes_t *content)
{
    return bytes_start_with(content, "STARTFONT ") || bytes_start_with(content, "\1fcp") ||
           bytes_start_with(content, "ttcf") || bytes_start_with(content, "OTTO");
}

static bool take_hzk(font_source_t *font, const font_choice_t *choice, problem_t *problem)
{
    if (choice->face != 0) {
        return problem_about(problem, font->path, "no face %d: the last is 0", choice->face);
    }
    font->height = font->hzk.height;
    font->ascent = font->hzk.ascent;
    return choice->height == 0 || choice->height == font->height ||
           problem_about(problem, font->path, "an %s%d is %d pixels high, not %d",
                         font->hzk.is_ascii ? "ASC" : "HZK", font->height, font->height,
                         choice->height);
}

static bool take_freetype(font_source_t *font, const font_choice_t *choice, problem_t *problem)
{
    if (!freetype_font_select(font->freetype, font->path, choice->face, choice->height, problem)) {
        return false;
    }
    font->height = freetype_font_height(font->freetype);
    font->ascent = freetype_font_ascent(font->freetype);
    return true;
}

static bool recognise(font_source_t *font, const font_choice_t *choice, problem_t *problem)
{
    problem_t ignored;

    /* If nothing else reads the file either, the reason why it is no HZK16 stands. */
    font->is_hzk16 =
        hzk16_check(font->path, &font->content, problem) && choice->hzk_layout != HZK_COLUMNS;
    font->freetype = font->is_hzk16 ? NULL : freetype_font_open(&font->content);
    if (font->freetype != NULL) {
        return take_freetype(font, choice, problem);
    }
    if (has_font_magic(&font->content)) {
        return problem_about(problem, font->path, "the font is damaged or cut off");
    }
    return hzk_recognise(&font->hzk, font->path, &font->content,
                         font->is_hzk16 ? HZK_ROWS : choice->hzk_layout,
                         choice->cannot_state_layout ? &ignored : problem) &&
           take_hzk(font, choice, problem);
}

bool font_source_choose(font_source_t *font, const font_choice_t *choice, problem_t *problem)
{
    *font = (font_source_t){.path = choice->path};
    if (packaged_font_check(font->path, problem) &&
        bytes_read_file(&font->content, font->path, FONT_FILE_LIMIT_BYTES, problem) &&
        gzip_unpack(font->path, FONT_FILE_LIMIT_BYTES, &font->content, problem) &&
        recognise(font, choice, problem)) {
        return true;
    }
    font_source_close(font);
    return false;
}

bool font_source_open(font_source_t *font, const char *path, int height, problem_t *problem)
{
    if (height < 1 || height > GLYPH_MAX_HEIGHT) {
        *font = (font_source_t){0};
        return problem_about(problem, path, "a size of %d pixels is outside 1 to %d", height,
                             GLYPH_MAX_HEIGHT);
    }
    return font_source_choose(font, &(font_choice_t){.path = path, .height = height}, problem);
}

void font_source_close(font_source_t *font)
{
    freetype_font_close(font->freetype);
    font->freetype = NULL;
    bytes_free(&font->content);
}

bool font_source_is_hzk16(const font_source_t *font)
{
    return font->is_hzk16;
}

bool font_source_has(const font_source_t *font, uint32_t character)
{
    return font->freetype != NULL ? freetype_font_has(font->freetype, character)
                                  : hzk_has(&font->hzk, character);
}

lookup_t font_source_glyph(font_source_t *font, uint32_t character, glyph_t *glyph,
                           problem_t *problem)
{
    const lookup_t lookup = font->freetype != NULL
                                ? freetype_font_glyph(font->freetype, character, glyph)
                                : hzk_glyph(&font->hzk, character, glyph);

    if (lookup == LOOKUP_FOUND && font->freetype != NULL &&
        glyph_is_wrongly_blank(glyph, character)) {
        look_alike_draw(font->freetype, character, glyph);
    }
    if (lookup != LOOKUP_FOUND) {
        const character_name_t name = character_name(character);

        problem_about(problem, font->path, "%s glyph for %s",
                      lookup == LOOKUP_MISSING ? "no" : "damaged or oversized", name.text);
    }
    return lookup;
}
