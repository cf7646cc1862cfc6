/* printf() on the screen, as an application would do it. test_stream.c knows the result. */
#include <hzd/hzd.h>
#include <hzd/stream.h>
#include <hzd/yd2502.h>

int main(void)
{
    hzd_canvas_t screen;
    hzd_font_t font;
    hzd_cursor_t cursor;
    FILE stream; // NOLINT(misc-non-copyable-objects): avr-libc's streams belong to the caller
    const hzd_style_t style = {.font = &font, .colour = HZD_YELLOW, .background = HZD_BLUE};

    hzd_yd2502_init(&screen);
    hzd_rom_font_open(&font);
    hzd_cursor_init(&cursor, &screen, &style, 11, 20, HZD_UTF8);
    stdout = hzd_stream_init(&stream, &cursor);

    printf("温度%4d℃\n", -25);
    printf_P(PSTR("%s %04X\n"), "状态", 0xBEEU);
    hzd_text_at(&screen, &style, cursor.x, cursor.y,
                hzd_string(hzd_in_flash(PSTR("正常")), HZD_UTF8));
    return 0;
}
