/*
 * What only this driver has: fonts of columns, and a start line that moves. A frame buffer draws
 * the same from fonts of rows.
 */
#include "module.h"
#include "support/chance.h"
#include "support/faces.h"

#include <hzd/framebuffer.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    STRIDE = WIDTH / 8,
    CASES = 60,
    STEPS = 12
};

static uint8_t bits[HEIGHT][STRIDE];
static hzd_canvas_t twin;

static void assert_same_pictures(void)
{
    for (unsigned y = 0; y < HEIGHT; y++) {
        for (unsigned x = 0; x < WIDTH; x++) {
            if (mono_lcd_dot(lcd, x, y) != ((bits[y][x / 8] & 0x80 >> x % 8) != 0)) {
                fail_msg("seed %d: the dot at (%u, %u) differs", chance_seed(), x, y);
            }
        }
    }
}

static hzd_colour_t any_colour(void)
{
    static const hzd_colour_t colours[] = {HZD_ON,   HZD_OFF,    HZD_ON,         HZD_OFF,
                                           HZD_BLUE, HZD_INVERT, HZD_TRANSPARENT};

    return ANY_OF(colours);
}

static hzd_rect_t any_area(void)
{
    hzd_rect_t area;

    area.x = (int16_t)between(-40, WIDTH - 20);
    area.y = (int16_t)(one_in(3) ? 8 * between(-1, 6) : between(-20, HEIGHT - 8));
    area.width = (int16_t)between(1, WIDTH + 60);
    area.height = (int16_t)between(1, HEIGHT);
    return area;
}

static void scroll_both(int dy, hzd_colour_t fill)
{
    uint8_t before[HEIGHT][STRIDE];
    const int opened = abs(dy) < HEIGHT ? abs(dy) : HEIGHT;

    hzd_ks0108_scroll((int16_t)dy, fill);
    memcpy(before, bits, sizeof bits);
    for (unsigned y = 0; y < HEIGHT; y++) {
        memcpy(bits[(y + (unsigned)dy) % HEIGHT], before[y], STRIDE);
    }
    hzd_reset_clip(&twin);
    hzd_fill_rect(&twin,
                  (hzd_rect_t){0, (int16_t)(dy > 0 ? 0 : HEIGHT - opened), WIDTH, (int16_t)opened},
                  fill);
}

/* The same random choices are made for each canvas. */
static void draw_something(hzd_canvas_t *canvas, const hzd_font_t *font, int seed)
{
    static const char *const characters[] = {"A", "B", "M", "Z", "一", "中", "零", "W", "\n", "?"};
    static const uint16_t flags[] = {0, 0, 0, HZD_ALIGN_CENTRE, HZD_WRAP | HZD_ELLIPSIS, HZD_BOLD};
    char text[128] = "";
    hzd_style_t style = {.font = font};

    seed_chance(seed);
    for (int count = between(1, 40), used = 0; count != 0; count--) {
        used += sprintf(text + used, "%s", characters[between(0, one_in(4) ? 9 : 7)]);
    }
    style.colour = any_colour();
    style.background = any_colour();
    style.flags = ANY_OF(flags);
    hzd_reset_clip(canvas);
    if (one_in(3)) {
        hzd_set_clip(canvas, any_area());
    }

    const hzd_rect_t area = any_area();
    const hzd_rect_t other = any_area();
    switch (between(0, 7)) {
    case 0:
        hzd_fill_rect(canvas, area, style.colour);
        break;
    case 1:
        hzd_line(canvas, area.x, area.y, other.width, other.y, style.colour);
        hzd_circle(canvas, other.x, other.y, area.height, style.background);
        break;
    case 2:
        hzd_copy_area(canvas, area, other.x, other.y);
        break;
    case 3:
    case 4:
        hzd_text_box(canvas, &style, area, hzd_utf8(text));
        break;
    default:
        hzd_text_at(canvas, &style, area.x, area.y, hzd_utf8(text));
    }
}

static const uint8_t *any_font(void)
{
    const int height = one_in(2) ? 8 * between(1, 3) : between(4, 70);
    const int ascent = between(0, height);

    return noise_font(height, ascent, one_in(6) ? 255 : 20);
}

static void drawing_is_the_same_at_any_start_line(void **state)
{
    for (int number = 0; number < CASES; number++) {
        seed_chance(number);
        const uint8_t *first = any_font();
        const uint8_t *second =
            packaged_font((font_request_t){HZD_PCF_GB16ST, 16, U"零", .runs = FONT_RUNS_BOTH});
        face_t rows[] = {stored_face(first, ROWS_MSB), stored_face(second, ROWS_MSB)};
        face_t columns[] = {stored_face(first, PAGES),
                            stored_face(second, one_in(4) ? ROWS_LSB : PAGES)};

        if (one_in(2)) {
            chain(rows, rows + 1);
            chain(columns, columns + 1);
        }
        for (int step = 0; step < STEPS; step++) {
            draw_something(&screen, &columns->font, number * STEPS + step);
            draw_something(&twin, &rows->font, number * STEPS + step);
            if (one_in(4)) {
                const int dy = one_in(2) ? 8 * between(-9, 9) : between(-12, 12);

                scroll_both(dy, any_colour());
            }
            assert_same_pictures();
        }
        free_fonts(state);
    }
}

static void the_longest_scrolls_fill_the_screen(void **state)
{
    (void)state;
    scroll_both(INT16_MIN, HZD_ON);
    assert_same_pictures();
    scroll_both(INT16_MAX, HZD_OFF);
    assert_same_pictures();
}

static int start_both(void **state)
{
    memset(bits, 0, sizeof bits);
    hzd_framebuffer_init(&twin, *bits, WIDTH, HEIGHT);
    return start(state);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup(drawing_is_the_same_at_any_start_line, start_both),
        cmocka_unit_test_setup(the_longest_scrolls_fill_the_screen, start_both),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
