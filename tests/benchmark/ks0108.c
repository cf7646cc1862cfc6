/* The workloads for a 192x64 KS0108, marked as in bench.c. */
#include <hzd/hzd.h>
#include <hzd/ks0108.h>

#include "eeprom_font.h"
#include "flash_font.h"

#include <avr/interrupt.h>

#include "workload.h"

enum {
    TEXT_ROWS = 4,
    COLUMNS = 12
};

static hzd_canvas_t screen;
static hzd_font_t font;

static char rows[TEXT_ROWS][COLUMNS * 3 + 1];

static void text_from(int16_t y)
{
    for (uint8_t row = 0; row < TEXT_ROWS; row++, y += 16) {
        hzd_text(&screen, &font, 0, y, rows[row], HZD_ON, HZD_OFF);
    }
}

static void text(void)
{
    text_from(0);
}

static void text_at_odd_y(void)
{
    text_from(3);
}

static void clear(void)
{
    hzd_clear(&screen, HZD_OFF);
}

static void lines(void)
{
    for (int16_t i = 0; i < 16; i++) {
        hzd_line(&screen, 12 * i, 0, 191 - 12 * i, 63, HZD_ON);
        hzd_line(&screen, 0, 4 * i, 191, 63 - 4 * i, HZD_ON);
    }
}

static void scroll(void)
{
    hzd_ks0108_scroll(-16, HZD_OFF);
}

static void inverted_row(void)
{
    hzd_fill_rect(&screen, hzd_area(0, 16, HZD_KS0108_WIDTH, 16), HZD_INVERT);
}

int main(void)
{
    if (hzd_ks0108_init(&screen) != HZD_OK || flash_font_open(&font) != HZD_OK) {
        return 1;
    }
    sei();
    for (uint8_t row = 0; row < TEXT_ROWS; row++) {
        make_hanzi(rows[row], HZD_UTF8, row * (uint16_t)COLUMNS, COLUMNS);
    }

    measure(1, text);
    clear();
    eeprom_font_open(&font);
    measure(2, text);
    clear();
    flash_font_open(&font);
    measure(3, text_at_odd_y);
    measure(4, inverted_row);
    measure(5, clear);
    measure(6, lines);
    measure(7, scroll);
    return 0;
}
