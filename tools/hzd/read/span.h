/* A run of characters inside a text. */
#ifndef HZD_TOOL_SPAN_H
#define HZD_TOOL_SPAN_H

#include "base/bytes.h"

typedef struct {
    uint32_t *at;
    size_t count;
} span_t;

/** Spaces of any width, and the tab. */
bool is_blank(uint32_t character);

/** Gives the ASCII key that an input method turns into this character, or else the character. */
uint32_t key_typed_for(uint32_t character);

span_t span_from(span_t span, size_t index);
span_t span_trim_start(span_t span);
span_t span_trim_end(span_t span);
span_t span_trim(span_t span);

/** These take the first line, or the first run without blanks, off `rest`. */
span_t span_take_line(span_t *rest);
span_t span_take_word(span_t *rest);

/** These three take full-width forms for ASCII, and ignore case. `ascii` is in lower case. */
bool span_starts_with(span_t span, const char *ascii);
bool span_is(span_t span, const char *ascii);
/** Takes `ascii` off `rest`, if that starts with it. */
bool span_skip(span_t *rest, const char *ascii);

bool span_equals(span_t a, span_t b);

void span_append_utf8(span_t span, bytes_t *text);

typedef struct {
    char text[128];
} excerpt_t;

/** The span in UTF-8, for a message. A long one is cut short. */
excerpt_t span_excerpt(span_t span);

#endif
