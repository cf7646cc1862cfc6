/*
 * Each drawing and text call in a small scene, eight to a screen. Any key shows the next eight.
 * tools/pictures.sh puts each scene's picture and code into the manual.
 */
#include <hzd/hzd.h>
#include <hzd/stream.h>
#include <hzd/yd2502.h>

#include "../showcase/lantern.h"
#include "tick.h"

static hzd_canvas_t screen;
static hzd_font_t font;

static void show_clear(void)
{
    hzd_clear(&screen, HZD_BLUE);
}

static void show_pixel(void)
{
    for (int16_t x = 0; x < 160; x += 2) {
        hzd_pixel(&screen, x, 55 - x * x / 512, HZD_YELLOW);
    }
    hzd_fill_rect(&screen, hzd_area(8, 8, 16, 16), hzd_get_pixel(&screen, 0, 55));
}

static void show_line(void)
{
    hzd_line(&screen, 8, 52, 151, 8, HZD_WHITE);
    hzd_line(&screen, 8, 52, 151, 52, HZD_GREEN);
}

static void show_dashed_line(void)
{
    hzd_dashed_line(&screen, 8, 52, 151, 8, 6, 3, HZD_WHITE); /* 6 on, 3 off */
    hzd_dashed_line(&screen, 8, 52, 151, 52, 1, 3, HZD_GREEN);
}

static void show_thick_line(void)
{
    hzd_thick_line(&screen, 12, 48, 70, 12, 3, HZD_WHITE);
    hzd_thick_line(&screen, 86, 48, 144, 12, 9, HZD_GREEN);
}

static void show_polyline(void)
{
    const hzd_point_t points[] = {{8, 50}, {24, 10}, {44, 34}, {70, 20}, {64, 50}};

    hzd_polyline(&screen, points, 5, HZD_WHITE);
}

static void show_polygon(void)
{
    const hzd_point_t points[] = {{8, 50}, {24, 10}, {44, 34}, {70, 20}, {64, 50}};

    hzd_polygon(&screen, points, 5, HZD_WHITE);
}

static void show_rect(void)
{
    hzd_rect(&screen, hzd_area(8, 10, 64, 40), HZD_WHITE);
    hzd_fill_rect(&screen, hzd_area(88, 10, 64, 40), HZD_GREEN);
}

static void show_round_rect(void)
{
    hzd_round_rect(&screen, hzd_area(8, 10, 64, 40), 10, HZD_WHITE);
    hzd_fill_round_rect(&screen, hzd_area(88, 10, 64, 40), 10, HZD_GREEN);
}

static void show_triangle(void)
{
    hzd_triangle(&screen, 8, 50, 30, 10, 71, 50, HZD_WHITE);
    hzd_fill_triangle(&screen, 88, 50, 110, 10, 151, 50, HZD_GREEN);
}

static void show_circle(void)
{
    hzd_circle(&screen, 40, 30, 24, HZD_WHITE);
    hzd_fill_circle(&screen, 120, 30, 24, HZD_GREEN);
}

static void show_ellipse(void)
{
    hzd_ellipse(&screen, 40, 30, 32, 18, HZD_WHITE);
    hzd_fill_ellipse(&screen, 120, 30, 32, 18, HZD_GREEN);
}

static void show_arc(void)
{
    hzd_arc(&screen, 80, 52, 44, 180, 120, HZD_GREEN); /* from 180°, through 120° */
    hzd_arc(&screen, 80, 52, 44, 300, 60, HZD_RED);
}

static void show_clip(void)
{
    hzd_set_clip(&screen, hzd_area(40, 12, 80, 36)); /* always in panel coordinates */
    hzd_clear(&screen, HZD_BLUE);
    hzd_set_origin(&screen, 40, 12); /* (0, 0) is now the clip's corner */
    hzd_fill_circle(&screen, 0, 0, 30, HZD_YELLOW);
    hzd_set_origin(&screen, 0, 0);
    hzd_reset_clip(&screen);
}

static void show_xor(void)
{
    hzd_text(&screen, &font, 8, 10, "量程\n报警上限", HZD_WHITE, HZD_BLACK);
    hzd_fill_rect(&screen, hzd_area(4, 26, 72, 17), HZD_INVERT);
    hzd_fill_circle(&screen, 110, 30, 18, HZD_XOR(HZD_RED));
    hzd_fill_circle(&screen, 132, 30, 18, HZD_XOR(HZD_GREEN));
}

static void show_bitmap(void)
{
    static const uint8_t bits[] HZD_FLASH = {0x18, 0x3C, 0x7E, 0xFF, 0x18, 0x18, 0x18, 0x18};
    const hzd_image_t arrow = {HZD_IN_FLASH(bits), 8, 8, 1}; /* width, height, depth */

    hzd_bitmap(&screen, 56, 26, &arrow, HZD_YELLOW, HZD_TRANSPARENT);
    hzd_bitmap(&screen, 96, 26, &arrow, HZD_WHITE, HZD_RED);
}

static void show_image(void)
{
    const hzd_image_t lantern = {HZD_IN_FLASH(lantern_pixels), 24, 30, 3};

    hzd_image(&screen, 68, 15, &lantern);
}

static void show_copy_area(void)
{
    hzd_text(&screen, &font, 8, 8, "井口压力", HZD_WHITE, HZD_BLUE);
    hzd_copy_area(&screen, hzd_area(8, 8, 64, 16), 88, 36);
}

static void show_scroll(void)
{
    hzd_text(&screen, &font, 8, 6, "第一行\n第二行\n第三行", HZD_WHITE, HZD_BLACK);
    hzd_scroll(&screen, hzd_area(8, 6, 144, 48), 0, -16, HZD_BLUE);
}

static void show_save_area(void)
{
    const hzd_rect_t popup = {16, 14, 48, 32};
    hzd_saved_area_t hidden;

    hzd_text(&screen, &font, 8, 22, "井口压力", HZD_WHITE, HZD_BLACK);
    hzd_save_area(&screen, popup, HZD_SRAM_FIRST_FREE, &hidden);
    hzd_fill_rect(&screen, popup, HZD_RED);
    hzd_copy_area(&screen, hzd_area(0, 0, 80, 60), 80, 0); /* the right half: before restoring */
    hzd_restore_area(&screen, &hidden);
}

static void show_offscreen(void)
{
    hzd_canvas_t draft;

    hzd_offscreen_init(&draft, &screen, 2); /* takes page 2 of the SRAM */
    hzd_fill_circle(&draft, 80, 30, 26, HZD_BLUE);
    hzd_thick_line(&draft, 80, 30, 96, 14, 3, HZD_WHITE);
    hzd_offscreen_show(&screen, &draft);
}

static void show_text(void)
{
    hzd_text(&screen, &font, 8, 10, "井口压力 12.5 MPa", HZD_YELLOW, HZD_BLUE);
    hzd_text(&screen, &font, 8, 34, "温度 85℃", HZD_WHITE, HZD_TRANSPARENT);
}

static void show_text_gb2312(void)
{
    hzd_text_gb2312(&screen, &font, 8, 22, "\xD6\xD0\xCE\xC4 GB2312", HZD_WHITE, HZD_BLACK);
}

static void show_fonts(void)
{
    hzd_font_t latin;

    hzd_rom_font_open_named(&latin, "latin16p");
    hzd_font_set_fallback(&latin, &font);
    hzd_text(&screen, &latin, 8, 6, "Wellhead 井口", HZD_WHITE, HZD_BLACK);
    hzd_rom_font_open_named(&latin, "latin24");
    hzd_text(&screen, &latin, 8, 30, "12.5 MPa", HZD_GREEN, HZD_BLACK);
}

static void show_text_at(void)
{
    const hzd_style_t title = {&font, HZD_WHITE, HZD_BLUE, HZD_ALIGN_CENTRE, .scale = 2};
    const hzd_style_t note = {&font, HZD_CYAN, .flags = HZD_ALIGN_RIGHT | HZD_UNDERLINE};
    const hzd_style_t bold = {&font, HZD_YELLOW, .flags = HZD_BOLD};

    hzd_text_at(&screen, &title, 80, 4, hzd_utf8("运行状态"));
    hzd_text_at(&screen, &note, 144, 40, hzd_utf8("正常"));
    hzd_text_at(&screen, &bold, 16, 40, hzd_utf8("Pump 1"));
}

static void show_flash_text(void)
{
    static const char warning[] HZD_FLASH = "压力过高";
    const hzd_style_t plain = {.font = &font, .colour = HZD_WHITE};

    hzd_text_at(&screen, &plain, 8, 10, HZD_TEXT("停机"));
    hzd_text_at(&screen, &plain, 8, 34, hzd_string(HZD_IN_FLASH(warning), HZD_UTF8));
}

static void show_text_box(void)
{
    const hzd_style_t body = {&font, HZD_BLACK, HZD_WHITE, HZD_WRAP | HZD_ELLIPSIS, .line_gap = 2};

    hzd_text_box(&screen, &body, hzd_area(8, 4, 144, 52),
                 HZD_TEXT("压力超过 12.5 MPa（上限），请关闭进口阀门，并立即通知值班人员。"));
}

static void show_measuring(void)
{
    const hzd_style_t plain = {.font = &font, .colour = HZD_WHITE};
    const hzd_string_t text = HZD_TEXT("流量\n42 L/min");
    const int16_t width = hzd_text_width(&plain, text);
    const int16_t height = hzd_text_height(&plain, width, text);

    hzd_text_at(&screen, &plain, 48, 14, text);
    hzd_rect(&screen, hzd_area(45, 11, width + 6, height + 6), HZD_GREEN);
}

static void show_number(void)
{
    const hzd_style_t value = {&font, HZD_WHITE, HZD_BLUE, .flags = HZD_ALIGN_RIGHT};

    hzd_number(&screen, &value, hzd_area(8, 22, 64, 16), -125, 1);
    hzd_number(&screen, &value, hzd_area(104, 22, 48, 16), 1234567, 0); /* too wide */
}

static void show_format_number(void)
{
    char digits[HZD_NUMBER_BYTES];

    hzd_text(&screen, &font, 8, 22, hzd_format_number(digits, -5, 2), HZD_WHITE, HZD_BLACK);
}

static void show_cursor(void)
{
    const hzd_style_t plain = {.font = &font, .colour = HZD_GREEN};
    hzd_cursor_t cursor;

    hzd_cursor_init(&cursor, &screen, &plain, 8, 14, HZD_UTF8);
    for (const char *byte = "收到\nOK"; *byte != '\0'; byte++) {
        hzd_cursor_put(&cursor, *byte);
    }
}

static void show_printf(void)
{
    static const hzd_style_t plain = {.font = &font, .colour = HZD_GREEN};
    static hzd_cursor_t cursor;
    static FILE stream; /* NOLINT(misc-non-copyable-objects) */

    hzd_cursor_init(&cursor, &screen, &plain, 8, 14, HZD_UTF8);
    stdout = hzd_stream_init(&stream, &cursor);
    printf_P(PSTR("温度 %d℃\n转速 %u"), 25, 1450U);
}

static void (*const scenes[])(void) = {
    show_clear,      show_pixel,    show_line,        show_dashed_line, show_thick_line,
    show_polyline,   show_polygon,  show_rect,        show_round_rect,  show_triangle,
    show_circle,     show_ellipse,  show_arc,         show_clip,        show_xor,
    show_bitmap,     show_image,    show_copy_area,   show_scroll,      show_save_area,
    show_offscreen,  show_text,     show_text_gb2312, show_fonts,       show_text_at,
    show_flash_text, show_text_box, show_measuring,   show_number,      show_format_number,
    show_cursor,     show_printf,
};

enum {
    SCENE_COUNT = sizeof scenes / sizeof scenes[0],
    SCENE_WIDTH = 160,
    SCENE_HEIGHT = 60,
    SCENES_A_SCREEN = 8
};

/* Each scene is drawn at the top left and then copied to its place, so the first comes last. */
static void draw_screen(int16_t first)
{
    const hzd_rect_t corner = {0, 0, SCENE_WIDTH, SCENE_HEIGHT};

    for (int16_t place = SCENES_A_SCREEN - 1; place >= 0; place--) {
        hzd_set_clip(&screen, corner);
        hzd_clear(&screen, HZD_BLACK);
        if (first + place < SCENE_COUNT) {
            scenes[first + place]();
        }
        hzd_reset_clip(&screen);
        hzd_copy_area(&screen, corner, place % 2 * SCENE_WIDTH, place / 2 * SCENE_HEIGHT);
    }
}

int main(void)
{
    hzd_keypad_t keypad;

    hzd_yd2502_init(&screen);
    hzd_rom_font_open(&font);
    hzd_keypad_init(&keypad);
    keypad.repeat_delay_ms = 0;
    tick_start();
    for (;;) {
        for (int16_t first = 0; first < SCENE_COUNT; first += SCENES_A_SCREEN) {
            draw_screen(first);
            while (hzd_keypad_poll(&keypad, tick_ms()) == HZD_KEY_NONE) {
            }
        }
    }
}
