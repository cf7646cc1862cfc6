/* A log that scrolls, written with printf(), and pop-ups that come and go over it. */
#include <hzd/hzd.h>
#include <hzd/stream.h>
#include <hzd/yd2502.h>

#define F_CPU 16000000UL
#include <util/delay.h>

/* How this program shares out the spare SRAM. */
#define OFFSCREEN_PAGE     1
#define SAVED_AREA_ADDRESS (2 * HZD_PAGE_BYTES)

enum {
    LINE_HEIGHT = 20
};

static const hzd_rect_t log_area = {8, 32, 304, 10 * LINE_HEIGHT};
static const hzd_rect_t popup_area = {68, 84, 184, 72};

static hzd_canvas_t screen;
static hzd_font_t font;
static hzd_cursor_t cursor;

static void log_reading(int number)
{
    const int tenths = 118 + number * 7 % 23;

    hzd_scroll(&screen, log_area, 0, -LINE_HEIGHT, HZD_BLACK);
    cursor.y = log_area.y + log_area.height - LINE_HEIGHT;
    printf("第%02d次  压力 %d.%d MPa  温度 %d℃\n", number, tenths / 10, tenths % 10, 40 + number);
    _delay_ms(100);
}

/* Its layers are put together off screen, so nobody sees them being drawn over one another. */
static void open_popup(hzd_saved_area_t *hidden, hzd_colour_t colour, const char *message)
{
    const hzd_style_t style = {&font, HZD_WHITE, colour, HZD_ALIGN_CENTRE, .line_gap = 6};
    hzd_canvas_t draft;

    hzd_save_area(&screen, popup_area, SAVED_AREA_ADDRESS, hidden);

    hzd_offscreen_init(&draft, &screen, OFFSCREEN_PAGE);
    hzd_fill_round_rect(&draft, popup_area, 8, colour);
    hzd_round_rect(&draft, popup_area, 8, HZD_WHITE);
    hzd_text_at(&draft, &style, popup_area.x + popup_area.width / 2, popup_area.y + 17,
                hzd_utf8(message));
    hzd_offscreen_show(&screen, &draft);
}

int main(void)
{
    static const hzd_style_t log_style = {&font, HZD_GREEN, .background = HZD_BLACK};
    static FILE stream; /* NOLINT(misc-non-copyable-objects): avr-libc's way to avoid the heap */
    hzd_saved_area_t hidden;

    hzd_yd2502_init(&screen);
    hzd_rom_font_open(&font);
    hzd_cursor_init(&cursor, &screen, &log_style, log_area.x, log_area.y, HZD_UTF8);
    stdout = hzd_stream_init(&stream, &cursor);

    hzd_fill_rect(&screen, hzd_area(0, 0, screen.width, 24), HZD_BLUE);
    hzd_text(&screen, &font, 8, 4, "运行记录 Log", HZD_WHITE, HZD_BLUE);
    for (int number = 1; number <= 12; number++) {
        log_reading(number);
    }

    open_popup(&hidden, HZD_MAGENTA, "正在保存\nSaving");
    _delay_ms(1000);
    hzd_restore_area(&screen, &hidden);

    for (int number = 13; number <= 16; number++) {
        log_reading(number);
    }
    open_popup(&hidden, HZD_RED, "温度过高！\nToo hot");
    for (;;) {
    }
}
