/* Where an HZK16 keeps its glyphs. */
#ifndef HZD_HZK16_H
#define HZD_HZK16_H

#include "font/gb2312.h"

/* A glyph is two paragraphs: 16 rows of two bytes. */
static inline uint16_t hzd_hzk16_paragraph(uint8_t zone, uint8_t position)
{
    return (uint16_t)((uint8_t)(zone - 1) * (2U * HZD_GB2312_POSITIONS) +
                      (uint8_t)(2 * (position - 1)));
}

#endif
