/*
 * Shows whether your YD2502 advances its address after each data byte. Build it with the default,
 * HZD_YD2502_AUTO_INCREMENT=0.
 *
 * The panel cannot be read, so it is made to choose the verdict itself. Both are drawn off screen,
 * and each address is sent a byte of the one and then a byte of the other. A panel that stays at
 * the address keeps the second. One that advances keeps the first, and spills the second into the
 * next address, which is about to be written anyway.
 */
#include <hzd/config.h>
#include <hzd/hzd.h>
#include <hzd/yd2502.h>

#include <avr/io.h>

#define PASTE(a, b)   a##b
#define PORT(letter)  PASTE(PORT, letter)
#define PIN_LOW(pin)  (PORT(pin##_PORT) &= (uint8_t)~_BV(pin##_BIT))
#define PIN_HIGH(pin) (PORT(pin##_PORT) |= _BV(pin##_BIT))
#define LCD           (*(volatile uint8_t *)HZD_LCD_ADDRESS)

enum {
    ADDRESS_LOW = 0x08,
    ADDRESS_HIGH = 0x09,
    DATA = 0x0A
};

/* Three bytes hold eight pixels. */
enum {
    CELL_BYTES = 3,
    CELL_PIXELS = 8
};

/* Its ends are on cell edges, and its last pixels are black, so the last spill does not show. */
static const hzd_rect_t verdict_area = {8, 72, 304, 96};

static hzd_font_t font;

static void lcd_choose(uint8_t channel)
{
    PIN_LOW(HZD_LCD_RS);
    LCD = channel;
    PIN_HIGH(HZD_LCD_RS);
}

static void lcd_write_twice(uint8_t vram_row, uint8_t column, uint8_t first, uint8_t second)
{
    PIN_LOW(HZD_LCD_SELECT);
    lcd_choose(ADDRESS_HIGH);
    LCD = vram_row;
    lcd_choose(ADDRESS_LOW);
    LCD = column;
    lcd_choose(DATA);
    LCD = first;
    LCD = second;
    PIN_HIGH(HZD_LCD_SELECT);
}

static uint32_t read_cell(const hzd_canvas_t *canvas, int16_t left, int16_t y)
{
    uint32_t bits = 0;

    for (int16_t x = left; x < left + CELL_PIXELS; x++) {
        bits = bits << 3 | hzd_get_pixel(canvas, x, y);
    }
    return bits;
}

static void send_both(const hzd_canvas_t *if_advancing, const hzd_canvas_t *if_fixed)
{
    const hzd_rect_t area = verdict_area;

    for (int16_t y = area.y; y < area.y + area.height; y++) {
        const uint8_t vram_row = (uint8_t)(y - 1);
        uint8_t column = (uint8_t)(area.x / CELL_PIXELS * CELL_BYTES);

        for (int16_t x = area.x; x < area.x + area.width; x += CELL_PIXELS) {
            const uint32_t first = read_cell(if_advancing, x, y);
            const uint32_t second = read_cell(if_fixed, x, y);

            for (int shift = 8 * (CELL_BYTES - 1); shift >= 0; shift -= 8) {
                lcd_write_twice(vram_row, column++, (uint8_t)(first >> shift),
                                (uint8_t)(second >> shift));
            }
        }
    }
}

static void draw_verdict(hzd_canvas_t *canvas, hzd_colour_t colour, const char *text)
{
    const hzd_style_t style = {&font, HZD_BLACK, colour, HZD_ALIGN_CENTRE, .line_gap = 8};

    hzd_fill_round_rect(canvas, hzd_area(16, verdict_area.y, 288, verdict_area.height), 8, colour);
    hzd_text_at(canvas, &style, HZD_YD2502_WIDTH / 2, verdict_area.y + 16, hzd_utf8(text));
}

int main(void)
{
    hzd_canvas_t screen;
    hzd_canvas_t if_advancing;
    hzd_canvas_t if_fixed;

    hzd_yd2502_init(&screen);
    hzd_rom_font_open(&font);
    hzd_font_use_flash_map(&font); /* so that a bare HZK16 will do */
    hzd_text(&screen, &font, 16, 40, "液晶屏检测 Panel check", HZD_WHITE, HZD_BLACK);

    hzd_offscreen_init(&if_advancing, &screen, 1);
    draw_verdict(&if_advancing, HZD_GREEN,
                 "地址自动递增\nThe address advances. Set\nHZD_YD2502_AUTO_INCREMENT=1");
    hzd_offscreen_init(&if_fixed, &screen, 2);
    draw_verdict(&if_fixed, HZD_YELLOW,
                 "地址不递增\nThe address is fixed. Keep\nHZD_YD2502_AUTO_INCREMENT=0");
    send_both(&if_advancing, &if_fixed);
    for (;;) {
    }
}
