/* The font inside a sign, opened by the library as the firmware opens it. */
#ifndef HZD_TOOL_SIGN_FONT_H
#define HZD_TOOL_SIGN_FONT_H

#include "base/character.h"
#include "read/span.h"

#include <hzd/text.h>

typedef struct {
    hzd_font_t font;
    bytes_t file;
} sign_font_t;

/**
 * `path` is a ROM image or a stored font, or NULL for the default ROM. The ROM is a model of its
 * chip, so only one font can be open at a time. Close it even after a failure.
 */
bool sign_font_open(sign_font_t *font, const char *path, problem_t *problem);
void sign_font_close(sign_font_t *font);

/**
 * Fills the empty `bytes` with GB2312, which is shorter and which a bare HZK16 can show, or with
 * UTF-8 if the font has more of the text that way. Counts the characters that it still lacks.
 */
hzd_encoding_t sign_font_encode(const sign_font_t *font, span_t text, bytes_t *bytes,
                                tally_t *missing);

#endif
