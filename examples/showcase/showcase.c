/* Most of the library on one screen. Each part moves the origin and draws from its own corner. */
#include <hzd/hzd.h>
#include <hzd/yd2502.h>

#include "lantern.h"

#define COUNT(array) (sizeof(array) / sizeof(array)[0])

static hzd_canvas_t screen;
static hzd_font_t hanzi, small, proportional, large;

static void open_fonts(void)
{
    hzd_rom_font_open(&hanzi);
    hzd_rom_font_open_named(&small, "latin12");
    hzd_rom_font_open_named(&large, "latin24");
    hzd_rom_font_open_named(&proportional, "latin16p");
    hzd_font_set_fallback(&proportional, &hanzi);
}

static void draw_title(void)
{
    const hzd_image_t lantern = {HZD_IN_FLASH(lantern_pixels), LANTERN_WIDTH, LANTERN_HEIGHT, 3};
    const hzd_style_t doubled = {&hanzi, HZD_WHITE, HZD_BLUE, .scale = 2};
    const hzd_style_t bold = {&large, HZD_YELLOW, HZD_BLUE, .flags = HZD_BOLD};

    hzd_fill_rect(&screen, hzd_area(0, 0, screen.width, 38), HZD_BLUE);
    hzd_image(&screen, 8, 4, &lantern);
    hzd_text_at(&screen, &doubled, 40, 3, hzd_utf8("汉字显示"));
    hzd_text_at(&screen, &bold, 188, 7, hzd_utf8("hzd"));
    hzd_text(&screen, &small, 242, 7, "Chinese text\non ATmega128", HZD_CYAN, HZD_BLUE);
}

static void draw_colours(void)
{
    static const char *const names[] = {"黑K", "蓝B", "绿G", "青C", "红R", "紫M", "黄Y", "白W"};

    for (hzd_colour_t colour = HZD_BLACK; colour <= HZD_WHITE; colour++) {
        const hzd_colour_t paper = colour <= HZD_BLUE ? HZD_WHITE : HZD_BLACK;

        hzd_set_origin(&screen, 2 + 40 * colour, 42);
        hzd_fill_round_rect(&screen, hzd_area(0, 0, 36, 22), 4, paper);
        if (paper == HZD_BLACK) {
            hzd_round_rect(&screen, hzd_area(0, 0, 36, 22), 4, colour);
        }
        hzd_text(&screen, &hanzi, 6, 3, names[colour], colour, paper);
    }
}

static void draw_gauge(void)
{
    const hzd_style_t reading = {&large, HZD_WHITE, HZD_BLACK, .flags = HZD_ALIGN_RIGHT};

    hzd_set_origin(&screen, 2, 68);
    hzd_round_rect(&screen, hzd_area(0, 0, 116, 104), 6, HZD_CYAN);
    hzd_text(&screen, &hanzi, 26, 5, "井口压力", HZD_CYAN, HZD_BLACK);
    for (int16_t radius = 40; radius <= 46; radius += 2) {
        hzd_arc(&screen, 58, 71, radius, 180, 100, HZD_GREEN);
        hzd_arc(&screen, 58, 71, radius, 283, 42, HZD_YELLOW);
        hzd_arc(&screen, 58, 71, radius, 328, 33, HZD_RED);
    }
    hzd_thick_line(&screen, 58, 69, 75, 41, 3, HZD_WHITE);
    hzd_fill_circle(&screen, 58, 69, 4, HZD_RED);
    hzd_number(&screen, &reading, hzd_area(8, 77, 60, 24), 125, 1);
    hzd_text(&screen, &proportional, 74, 84, "MPa", HZD_WHITE, HZD_BLACK);
}

static void draw_paragraph(void)
{
    const hzd_style_t heading = {&proportional, HZD_YELLOW, HZD_BLACK, .flags = HZD_UNDERLINE};
    const hzd_style_t body = {&proportional, HZD_WHITE, HZD_BLACK, HZD_WRAP, .line_gap = 2};

    hzd_set_origin(&screen, 122, 68);
    hzd_round_rect(&screen, hzd_area(0, 0, 196, 104), 6, HZD_CYAN);
    hzd_text_at(&screen, &heading, 9, 5, hzd_utf8("自动换行 Wrapping"));
    hzd_text_box(&screen, &body, hzd_area(9, 27, 180, 74),
                 hzd_utf8("白日依山尽，黄河入海流。欲穷千里目，更上一层楼。"
                          "UTF-8 or GB2312, and words stay whole."));
}

static void draw_chart(void)
{
    static const hzd_point_t trend[] = {{2, 34},  {14, 26}, {26, 30}, {40, 16}, {52, 24},
                                        {66, 20}, {80, 5},  {94, 17}, {113, 11}};

    hzd_set_origin(&screen, 2, 177);
    hzd_line(&screen, 0, 0, 0, 39, HZD_WHITE);
    hzd_line(&screen, 0, 39, 115, 39, HZD_WHITE);
    hzd_dashed_line(&screen, 2, 8, 115, 8, 4, 3, HZD_RED);
    hzd_polyline(&screen, trend, COUNT(trend), HZD_GREEN);
}

static void draw_shapes(void)
{
    static const hzd_point_t star[] = {{130, 2}, {141, 35}, {113, 14}, {147, 14}, {119, 35}};

    hzd_set_origin(&screen, 124, 177);
    hzd_rect(&screen, hzd_area(0, 6, 28, 28), HZD_CYAN);
    hzd_fill_rect(&screen, hzd_area(5, 11, 18, 18), HZD_CYAN);
    hzd_triangle(&screen, 33, 33, 50, 4, 67, 33, HZD_GREEN);
    hzd_fill_triangle(&screen, 41, 29, 50, 13, 59, 29, HZD_GREEN);
    hzd_circle(&screen, 89, 19, 17, HZD_MAGENTA);
    hzd_ellipse(&screen, 89, 19, 17, 9, HZD_MAGENTA);
    hzd_fill_ellipse(&screen, 89, 19, 4, 7, HZD_MAGENTA);
    hzd_polygon(&screen, star, COUNT(star), HZD_YELLOW);
}

/* Three XORed discs make all eight colours. */
static void draw_mixed_light(void)
{
    hzd_set_origin(&screen, 296, 197);
    hzd_fill_circle(&screen, 0, -7, 13, HZD_XOR(HZD_RED));
    hzd_fill_circle(&screen, -7, 6, 13, HZD_XOR(HZD_GREEN));
    hzd_fill_circle(&screen, 7, 6, 13, HZD_XOR(HZD_BLUE));
}

static void draw_status(bool sram_is_good)
{
    const hzd_colour_t paper = sram_is_good ? HZD_BLUE : HZD_RED;

    hzd_set_origin(&screen, 0, 221);
    hzd_fill_rect(&screen, hzd_area(0, 0, screen.width, 19), paper);
    hzd_text(&screen, &proportional, 6, 2, sram_is_good ? "SRAM 自检通过 √" : "SRAM 故障 ×",
             HZD_WHITE, paper);
    hzd_text(&screen, &small, 206, 4, "320x240, 8 colours", HZD_CYAN, paper);
}

int main(void)
{
    const bool sram_is_good = hzd_sram_test(NULL) == HZD_OK;

    hzd_yd2502_init(&screen);
    open_fonts();
    draw_title();
    draw_colours();
    draw_gauge();
    draw_paragraph();
    draw_chart();
    draw_shapes();
    draw_mixed_light();
    draw_status(sram_is_good);
    for (;;) {
    }
}
