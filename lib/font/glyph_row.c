#include "font/glyph.h"

#include <hzd_port.h>

static uint8_t mirrored(uint8_t bits)
{
    uint8_t result = 0;

    for (uint8_t left = 8; left != 0; left--, bits >>= 1) {
        result = (uint8_t)(result << 1 | (bits & 1));
    }
    return result;
}

static uint8_t gather_from_page(const hzd_glyph_t *glyph, uint8_t row, uint8_t x)
{
    uint8_t columns[8];
    const uint8_t count = (uint8_t)(glyph->width - x < 8 ? glyph->width - x : 8);
    const uint8_t mask = (uint8_t)(1 << row % 8);
    uint8_t bits = 0;

    hzd_data_read(&glyph->bitmap, (uint16_t)(row / 8 * glyph->width + x), columns, count);
    for (uint8_t i = 0; i < 8; i++) {
        bits = (uint8_t)(bits << 1 | (i < count && (columns[i] & mask)));
    }
    return bits;
}

static HZD_NOINLINE void gather_row(const hzd_glyph_t *glyph, uint8_t row, uint8_t from,
                                    uint8_t *bits, uint8_t count)
{
    for (; count != 0; count--, from++) {
        *bits++ = gather_from_page(glyph, row, (uint8_t)(from * 8));
    }
}

void hzd_glyph_row(const hzd_glyph_t *glyph, uint8_t row, uint8_t from, uint8_t *bits,
                   uint8_t count)
{
    if (glyph->layout == HZD_LAYOUT_PAGES) {
        gather_row(glyph, row, from, bits, count);
        return;
    }
    hzd_data_read(&glyph->bitmap, (uint16_t)(row * hzd_bytes_for(glyph->width) + from), bits,
                  count);
    for (; glyph->layout == HZD_LAYOUT_ROWS_LSB && count != 0; count--, bits++) {
        *bits = mirrored(*bits);
    }
}
