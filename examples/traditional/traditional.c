/* A program in the traditional style: VRAM by address, and hanzi pixel by pixel from the HZK16. */
#include <hzd/hzd.h>
#include <hzd/traditional.h>

#define GLYPH_COPY 0x10000UL /* Any address of the SRAM from 0x8000 up. */

static void draw_blue_row(uint8_t y)
{
    static const uint8_t eight_pixels[] = {0x24, 0x92, 0x49};

    LCD_writeinstr(0x09);
    LCD_writedata(y == 0 ? 0xEF : (uint8_t)(y - 1));
    for (uint8_t column = 0; column < 120; column++) {
        LCD_writeinstr(0x08);
        LCD_writedata(column);
        LCD_writeinstr(0x0A);
        LCD_writedata(eight_pixels[column % 3]);
    }
}

static void draw_hanzi(int16_t x, int16_t y, uint8_t lead, uint8_t trail, uint8_t colour)
{
    const uint32_t glyph = ((lead - 0xA1UL) * 94 + (trail - 0xA1UL)) * 32;

    for (uint8_t i = 0; i < 32; i++) {
        write_exram(read_exrom(glyph + i), GLYPH_COPY + i);
    }
    for (int16_t dot = 0; dot < 256; dot++) {
        if (read_exram(GLYPH_COPY + (uint8_t)(dot / 8)) & 0x80 >> dot % 8) {
            LCD_disppixel(x + dot % 16, y + dot / 16, colour);
        }
    }
}

int main(void)
{
    hzd_canvas_t screen;
    hzd_font_t font;

    hzd_yd2502_init(&screen);
    for (uint8_t y = 0; y < 32; y++) {
        draw_blue_row(y);
    }
    draw_hanzi(16, 8, 0xD6, 0xD0, 6);
    draw_hanzi(32, 8, 0xB9, 0xFA, 6);
    for (uint16_t column = 0; column < 120; column++) {
        LCD_filldata(0x1F00 + column, 0xFF);
    }

    /* The library's own calls draw over that without harming it. */
    hzd_rom_font_open(&font);
    hzd_text_gb2312(&screen, &font, 67, 8, "\xD6\xD0\xB9\xFA", HZD_WHITE, HZD_TRANSPARENT);
    for (;;) {
    }
}
