/* Reads the Font format of docs/formats.md. */
#ifndef HZD_TOOL_STORED_FONT_H
#define HZD_TOOL_STORED_FONT_H

#include "base/bytes.h"

typedef struct {
    const uint8_t *bitmap;
    size_t width;
    size_t height;
    uint8_t layout; /* 0 is HZK16's */
} stored_bitmap_t;

/** Gives NULL, or what is wrong with the font. */
const char *stored_font_fault(const uint8_t *font, size_t size);

/** Appends a stored_bitmap_t for each glyph of a faultless font, in the order of memory. */
void stored_font_list_glyphs(const uint8_t *font, bytes_t *glyphs);

bool stored_bitmap_has_ink(const stored_bitmap_t *glyph, size_t x, size_t y);

#endif
