/* A font and the Latin font that completes it, on one baseline. */
#ifndef HZD_TOOL_TYPEFACE_H
#define HZD_TOOL_TYPEFACE_H

#include "base/glyph_flaws.h"
#include "read/font_source.h"

typedef struct {
    font_choice_t main;
    const char *latin_path; /* for all ASCII, and for whatever else the main font lacks; or NULL */
    bool adds_latin; /* without `latin_path`, a packaged font gives the ASCII that is lacking */
} typeface_choice_t;

typedef struct {
    font_source_t main;  /* has the height and the ascent */
    font_source_t latin; /* its path is NULL if there is none */
    bool is_latin_chosen;
    int latin_drop;      /* in rows */
    glyph_flaws_t flaws; /* of the glyphs given so far */
} typeface_t;

/** Close it even after a failure. */
bool typeface_open(typeface_t *typeface, const typeface_choice_t *choice, problem_t *problem);
void typeface_close(typeface_t *typeface);

bool typeface_has(typeface_t *typeface, uint32_t character);
bool typeface_glyph(typeface_t *typeface, uint32_t character, glyph_t *glyph, problem_t *problem);

#endif
