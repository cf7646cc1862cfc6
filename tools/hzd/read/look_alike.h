/* Symbols that can be put together from other glyphs. WenQuanYi Micro Hei leaves them blank. */
#ifndef HZD_TOOL_LOOK_ALIKE_H
#define HZD_TOOL_LOOK_ALIKE_H

#include "read/freetype_font.h"

/** Draws the character into its blank cell, if it is such a symbol and the font has its parts. */
void look_alike_draw(freetype_font_t *font, uint32_t character, glyph_t *glyph);

#endif
