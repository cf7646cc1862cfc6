/* A font file of any kind that the tool reads, at one size: characters in, glyphs out. */
#ifndef HZD_TOOL_FONT_SOURCE_H
#define HZD_TOOL_FONT_SOURCE_H

#include "read/freetype_font.h"

enum {
    FONT_FILE_LIMIT_BYTES = 64 * 1024 * 1024
};

typedef struct {
    const char *path;
    int height;
    int ascent;                /* the number of rows above the baseline */
    bytes_t content;           /* the file, unpacked */
    freetype_font_t *freetype; /* NULL for an HZK16 */
} font_source_t;

/** `height` is in pixels. `path` must outlive the font. Closing is optional after a failure. */
bool font_source_open(font_source_t *font, const char *path, int height, problem_t *problem);
void font_source_close(font_source_t *font);

bool font_source_is_hzk16(const font_source_t *font);

/** Unless the glyph is found, `problem` names the character. */
lookup_t font_source_glyph(font_source_t *font, uint32_t character, glyph_t *glyph,
                           problem_t *problem);

#endif
