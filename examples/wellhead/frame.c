/* The screen, its fonts, and the bars at its top and bottom. */
#include "wellhead.h"

#include <hzd/yd2502.h>

#include "digits_font.h"

hzd_canvas_t screen;
hzd_font_t font, small_font, digits;
hzd_ui_t ui;

static hzd_label_t title, clock, hint;

void frame_start(void)
{
    hzd_yd2502_init(&screen);
    hzd_rom_font_open(&font);
    hzd_rom_font_open_named(&small_font, "latin12");
    digits_font_open(&digits);
}

void frame_begin_page(void)
{
    hzd_ui_init(&ui, &screen, &font, &hzd_colour_theme);
}

static void add_bar(hzd_label_t *bar, hzd_rect_t area, hzd_string_t text, uint8_t align)
{
    hzd_label_init(bar, &ui, area, text);
    hzd_widget_set_tone(&bar->widget, HZD_TONE_TITLE);
    hzd_widget_set_align(&bar->widget, align);
}

void frame_add_title(hzd_string_t text)
{
    add_bar(&title, hzd_area(0, 0, 232, 24), text, 0);
    add_bar(&clock, hzd_area(232, 0, 88, 24), hzd_utf8(NULL), HZD_ALIGN_RIGHT);
}

void frame_add_hint(hzd_string_t text)
{
    add_bar(&hint, hzd_area(0, 220, 320, 20), text, HZD_ALIGN_CENTRE);
}

static void put_two_digits(char *text, uint32_t number)
{
    text[0] = (char)('0' + number / 10 % 10);
    text[1] = (char)('0' + number % 10);
}

void frame_set_clock(uint32_t samples)
{
    static char text[] = "00:00:00";
    const uint32_t seconds = samples / SAMPLES_A_SECOND;

    put_two_digits(text, seconds / 3600);
    put_two_digits(text + 3, seconds / 60 % 60);
    put_two_digits(text + 6, seconds % 60);
    hzd_label_set(&clock, hzd_utf8(text));
}
