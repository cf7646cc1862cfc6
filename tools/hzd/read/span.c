#include "read/span.h"

#include <string.h>

enum {
    FULL_WIDTH_OFFSET = U'！' - '!',
    EXCERPT_CHARACTERS = 30
};

bool is_blank(uint32_t character)
{
    return character == ' ' || character == '\t' || character == '\f' || character == 0xA0 ||
           character == 0x3000 || (character >= 0x2000 && character <= 0x200A);
}

uint32_t key_typed_for(uint32_t character)
{
    switch (character) {
    case U'。':
        return '.';
    case U'、':
        return '/';
    case U'“':
    case U'”':
        return '"';
    case U'−':
    case U'–':
    case U'—':
        return '-';
    default:
        return character >= U'！' && character <= U'～' ? character - FULL_WIDTH_OFFSET : character;
    }
}

span_t span_from(span_t span, size_t index)
{
    return index == 0 ? span : (span_t){span.at + index, span.count - index};
}

span_t span_trim_start(span_t span)
{
    while (span.count > 0 && is_blank(span.at[0])) {
        span = span_from(span, 1);
    }
    return span;
}

span_t span_trim_end(span_t span)
{
    while (span.count > 0 && is_blank(span.at[span.count - 1])) {
        span.count--;
    }
    return span;
}

span_t span_trim(span_t span)
{
    return span_trim_end(span_trim_start(span));
}

span_t span_take_line(span_t *rest)
{
    span_t line = {rest->at, 0};

    while (line.count < rest->count && line.at[line.count] != '\n') {
        line.count++;
    }
    *rest = span_from(*rest, line.count + (line.count < rest->count));
    return line;
}

span_t span_take_word(span_t *rest)
{
    const span_t start = span_trim_start(*rest);
    span_t word = {start.at, 0};

    while (word.count < start.count && !is_blank(word.at[word.count])) {
        word.count++;
    }
    *rest = span_from(start, word.count);
    return word;
}

bool span_starts_with(span_t span, const char *ascii)
{
    for (size_t i = 0; ascii[i] != '\0'; i++) {
        const uint32_t key = i < span.count ? key_typed_for(span.at[i]) : 0;

        if ((key >= 'A' && key <= 'Z' ? key - 'A' + 'a' : key) != (uint32_t)ascii[i]) {
            return false;
        }
    }
    return true;
}

bool span_is(span_t span, const char *ascii)
{
    return span.count == strlen(ascii) && span_starts_with(span, ascii);
}

bool span_skip(span_t *rest, const char *ascii)
{
    const bool is_there = span_starts_with(*rest, ascii);

    *rest = span_from(*rest, is_there ? strlen(ascii) : 0);
    return is_there;
}

bool span_equals(span_t a, span_t b)
{
    return a.count == b.count && (a.count == 0 || memcmp(a.at, b.at, a.count * sizeof *a.at) == 0);
}

void span_append_utf8(span_t span, bytes_t *text)
{
    static const uint8_t leads[] = {0x00, 0xC0, 0xE0, 0xF0};

    for (size_t i = 0; i < span.count; i++) {
        const uint32_t character = span.at[i];
        int trails = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);

        bytes_grow(text, 1, (uint8_t)(leads[trails] | character >> 6 * trails));
        while (trails-- > 0) {
            bytes_grow(text, 1, (uint8_t)(0x80 | (character >> 6 * trails & 0x3F)));
        }
    }
}

excerpt_t span_excerpt(span_t span)
{
    const bool is_long = span.count > EXCERPT_CHARACTERS;
    bytes_t text = {0};
    excerpt_t excerpt;

    span_append_utf8((span_t){span.at, is_long ? EXCERPT_CHARACTERS : span.count}, &text);
    bytes_print(&text, "%s", is_long ? "..." : "");
    memcpy(excerpt.text, text.data, text.size + 1);
    bytes_free(&text);
    return excerpt;
}
