/* Unicode to GB2312 from the MCU's flash, for a ROM that has no map. */
#include <hzd/font.h>
#include <hzd_port.h>

#include "font/flash_map_tables.inc"

static uint16_t to_gb2312(const hzd_font_t *font, uint16_t unicode)
{
    uint16_t low = hzd_port_table_word(&block_starts[unicode >> 8]);
    uint16_t high = hzd_port_table_word(&block_starts[(unicode >> 8) + 1]);

    (void)font;
    while (low < high) {
        const uint16_t middle = (uint16_t)(low + high) / 2;
        const uint8_t found = hzd_port_table_byte(&low_bytes[middle]);

        if (found == (uint8_t)unicode) {
            return hzd_port_table_word(&gb2312_codes[middle]);
        }
        if (found < (uint8_t)unicode) {
            low = (uint16_t)(middle + 1);
        } else {
            high = middle;
        }
    }
    return 0;
}

void hzd_font_use_flash_map(hzd_font_t *font)
{
    font->to_gb2312 = to_gb2312;
}
