/*
 * The textbook method, for comparison: the calls that bench.c makes, all on one routine that reads
 * the shadow, changes a pixel, and sends both address bytes and the data. It shares no drawing code
 * with the library, so equal pictures mean something.
 */
#include <hzd/hzd.h>
#include <hzd/yd2502.h>
#include <hzd_port.h>

#include <stdlib.h>

enum {
    WIDTH = HZD_YD2502_WIDTH,
    HEIGHT = HZD_YD2502_HEIGHT,
    ROW_BYTES = 120
};

static uint8_t shadow_byte(uint8_t y, uint8_t column)
{
    hzd_port_select(HZD_CHIP_SRAM);
    const uint8_t byte = hzd_port_read((uint16_t)(y * ROW_BYTES + column));
    hzd_port_release(HZD_CHIP_SRAM);
    return byte;
}

static void put_bits(uint8_t y, uint8_t column, uint8_t mask, uint8_t bits)
{
    const uint8_t byte = (uint8_t)((shadow_byte(y, column) & ~mask) | bits);

    hzd_port_select(HZD_CHIP_SRAM);
    hzd_port_write((uint16_t)(y * ROW_BYTES + column), byte);
    hzd_port_release(HZD_CHIP_SRAM);

    hzd_port_select(HZD_CHIP_LCD);
    hzd_port_lcd_instruction(0x08);
    hzd_port_lcd_data(column);
    hzd_port_lcd_instruction(0x09);
    hzd_port_lcd_data(y == 0 ? 0xEF : (uint8_t)(y - 1));
    hzd_port_lcd_instruction(0x0A);
    hzd_port_lcd_data(byte);
    hzd_port_release(HZD_CHIP_LCD);
}

/* What moves a colour to its place in the two bytes that start at the pixel's first. */
static uint16_t factor_of(int16_t x)
{
    static const uint16_t factors[8] = {1 << 13, 1 << 10, 1 << 7,  1 << 12,
                                        1 << 9,  1 << 6,  1 << 11, 1 << 8};

    return factors[x & 7];
}

static uint8_t column_of(int16_t x)
{
    return (uint8_t)((uint16_t)x * 3 / 8);
}

static void plot(const hzd_canvas_t *canvas, int16_t x, int16_t y, hzd_colour_t colour)
{
    (void)canvas;
    if (x < 0 || x >= WIDTH || y < 0 || y >= HEIGHT) {
        return;
    }
    const uint16_t mask = factor_of(x) * HZD_WHITE;
    const uint16_t bits = factor_of(x) * colour;

    put_bits((uint8_t)y, column_of(x), (uint8_t)(mask >> 8), (uint8_t)(bits >> 8));
    if ((uint8_t)mask != 0) {
        put_bits((uint8_t)y, (uint8_t)(column_of(x) + 1), (uint8_t)mask, (uint8_t)bits);
    }
}

static hzd_colour_t peek(int16_t x, int16_t y)
{
    const uint16_t pair = (uint16_t)shadow_byte((uint8_t)y, column_of(x)) << 8 |
                          shadow_byte((uint8_t)y, (uint8_t)(column_of(x) + 1));
    const uint16_t blue = factor_of(x);

    return (hzd_colour_t)((pair & blue ? HZD_BLUE : 0) | (pair & blue << 1 ? HZD_GREEN : 0) |
                          (pair & blue << 2 ? HZD_RED : 0));
}

void hzd_fill_rect(hzd_canvas_t *canvas, hzd_rect_t area, hzd_colour_t colour)
{
    for (int16_t y = area.y; y < area.y + area.height; y++) {
        for (int16_t x = area.x; x < area.x + area.width; x++) {
            plot(canvas, x, y, colour);
        }
    }
}

void hzd_clear(hzd_canvas_t *canvas, hzd_colour_t colour)
{
    hzd_fill_rect(canvas, hzd_area(0, 0, WIDTH, HEIGHT), colour);
}

void hzd_yd2502_init(hzd_canvas_t *screen)
{
    hzd_port_init();
    screen->plot = plot;
    hzd_clear(screen, HZD_BLACK);
}

void hzd_line(hzd_canvas_t *canvas, int16_t x0, int16_t y0, int16_t x1, int16_t y1,
              hzd_colour_t colour)
{
    const bool steep = abs(y1 - y0) > abs(x1 - x0);
    const bool reversed = steep ? y1 < y0 : x1 < x0;
    const hzd_point_t ends[] = {{steep ? y0 : x0, steep ? x0 : y0},
                                {steep ? y1 : x1, steep ? x1 : y1}};
    const hzd_point_t end = ends[!reversed];
    hzd_point_t at = ends[reversed];
    const int16_t run = end.x - at.x;
    const int16_t rise = abs(end.y - at.y);

    for (int16_t error = run / 2; at.x <= end.x; at.x++) {
        plot(canvas, steep ? at.y : at.x, steep ? at.x : at.y, colour);
        error -= rise;
        if (error < 0) {
            error += run;
            at.y += at.y < end.y ? 1 : -1;
        }
    }
}

static void both_sides(hzd_canvas_t *canvas, int16_t x, int16_t y, int16_t reach, bool filled,
                       hzd_colour_t colour)
{
    if (filled) {
        hzd_fill_rect(canvas, hzd_area(x - reach, y, 2 * reach + 1, 1), colour);
    } else {
        plot(canvas, x - reach, y, colour);
        plot(canvas, x + reach, y, colour);
    }
}

static void midpoint(hzd_canvas_t *canvas, int16_t x, int16_t y, int16_t radius, bool filled,
                     hzd_colour_t colour)
{
    int16_t decision = 1 - radius;

    for (int16_t a = 0, b = radius; a <= b; a++) {
        both_sides(canvas, x, y - a, b, filled, colour);
        both_sides(canvas, x, y + a, b, filled, colour);
        if (!filled || decision >= 0) {
            both_sides(canvas, x, y - b, a, filled, colour);
            both_sides(canvas, x, y + b, a, filled, colour);
        }
        if (decision >= 0) {
            decision -= 2 * --b;
        }
        decision += 2 * a + 3;
    }
}

void hzd_circle(hzd_canvas_t *canvas, int16_t x, int16_t y, int16_t radius, hzd_colour_t colour)
{
    midpoint(canvas, x, y, radius, false, colour);
}

void hzd_fill_circle(hzd_canvas_t *canvas, int16_t x, int16_t y, int16_t radius,
                     hzd_colour_t colour)
{
    midpoint(canvas, x, y, radius, true, colour);
}

static void hanzi(hzd_canvas_t *canvas, int16_t x, int16_t y, uint16_t code, hzd_colour_t colour,
                  hzd_colour_t background)
{
    uint8_t bytes[32];

    hzd_rom_read((((code >> 8) - 0xA1UL) * 94 + ((code & 0xFF) - 0xA1)) * 32, bytes, sizeof bytes);
    for (uint8_t at = 0; at < sizeof bytes; at++) {
        for (uint8_t bit = 0, bits = bytes[at]; bit < 8; bit++, bits = (uint8_t)(bits << 1)) {
            if ((bits & 0x80) || background != HZD_TRANSPARENT) {
                plot(canvas, x + at % 2 * 8 + bit, y + at / 2, bits & 0x80 ? colour : background);
            }
        }
    }
}

void hzd_text_gb2312(hzd_canvas_t *canvas, const hzd_font_t *font, int16_t x, int16_t y,
                     const char *text, hzd_colour_t colour, hzd_colour_t background)
{
    (void)font;
    for (const uint8_t *at = (const uint8_t *)text; *at != 0; at += 2, x += 16) {
        hanzi(canvas, x, y, (uint16_t)at[0] << 8 | at[1], colour, background);
    }
}

void hzd_text(hzd_canvas_t *canvas, const hzd_font_t *font, int16_t x, int16_t y, const char *text,
              hzd_colour_t colour, hzd_colour_t background)
{
    for (const uint8_t *at = (const uint8_t *)text; *at != 0; at += 3, x += 16) {
        const uint16_t unicode = (uint16_t)at[0] << 12 | (at[1] & 0x3FU) << 6 | (at[2] & 0x3FU);

        hanzi(canvas, x, y, font->to_gb2312(font, unicode), colour, background);
    }
}

/* Upward only. */
void hzd_scroll(hzd_canvas_t *canvas, hzd_rect_t area, int16_t dx, int16_t dy, hzd_colour_t fill)
{
    const int16_t end = area.y + area.height;

    for (int16_t y = area.y; y < end; y++) {
        for (int16_t x = area.x; x < area.x + area.width; x++) {
            plot(canvas, x, y, y - dy < end ? peek(x - dx, y - dy) : fill);
        }
    }
}
