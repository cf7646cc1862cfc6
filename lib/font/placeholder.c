#include "font/glyph.h"

/* The byte at `index` of a row, for a box whose last lit row and column are `bottom` and `right`.
 */
static uint8_t placeholder_byte(uint8_t row, uint8_t bottom, uint8_t index, uint8_t right)
{
    const uint8_t last = right / 8;
    uint8_t bits = row == 1 || row == bottom ? 0xFF : row & 1 ? 0x55 : 0xAA;

    if (row == 0 || row > bottom || index > last) {
        return 0;
    }
    if (index == 0) {
        bits = (uint8_t)((bits & 0x7F) | 0x40);
    }
    if (index == last) {
        const uint8_t edge = (uint8_t)(0x80 >> right % 8);

        bits = (uint8_t)((bits & -edge) | edge);
    }
    return bits;
}

/* The picture is worked out as it is read. The address holds its width and its height. */
static void read_placeholder(hzd_address_t address, void *buffer, uint16_t count)
{
    const uint8_t width = (uint8_t)(address >> 24);
    const uint8_t height = (uint8_t)(address >> 16);
    const uint8_t stride = hzd_bytes_for(width);
    uint8_t *to = buffer;

    for (uint16_t at = (uint16_t)address; count != 0; count--, at++) {
        *to++ = placeholder_byte((uint8_t)(at / stride), (uint8_t)(height - 2),
                                 (uint8_t)(at % stride), (uint8_t)(width - 2));
    }
}

void hzd_placeholder_glyph(hzd_glyph_t *glyph)
{
    glyph->layout = HZD_LAYOUT_ROWS;
    glyph->bitmap =
        hzd_in(read_placeholder, (uint32_t)glyph->width << 24 | (uint32_t)glyph->height << 16);
}

void hzd_placeholder_to_strip(uint8_t *column, uint8_t bytes)
{
    for (uint8_t at = 0; at < HZD_STRIP_ROWS * HZD_STRIP_STRIDE; at++) {
        if (at % HZD_STRIP_STRIDE < bytes) {
            column[at] = placeholder_byte(at / HZD_STRIP_STRIDE, HZD_STRIP_ROWS - 2,
                                          at % HZD_STRIP_STRIDE, (uint8_t)(bytes * 8 - 2));
        }
    }
}

uint8_t hzd_placeholder_byte(uint8_t row, uint8_t index, uint8_t bytes)
{
    return placeholder_byte(row, HZD_STRIP_ROWS - 2, index, (uint8_t)(bytes * 8 - 2));
}
