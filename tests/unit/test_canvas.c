/* Pixels, colours, the clip and the origin. */
#include "support.h"

static void assert_clip(hzd_rect_t expected)
{
    const hzd_rect_t clip = hzd_get_clip(SCREEN);

    assert_memory_equal(&clip, &expected, sizeof clip);
}

/* The formatter would join the rows of each picture. */
/* clang-format off */

static void a_pixel_is_read_back_whatever_the_clip(void **state)
{
    (void)state;
    paint_picture("12",
                  "34");
    hzd_set_clip(SCREEN, hzd_area(100, 100, 1, 1));
    assert_int_equal(hzd_get_pixel(SCREEN, 1, 1), HZD_RED);
    assert_int_equal(hzd_get_pixel(SCREEN, -1, 0), HZD_TRANSPARENT);
    assert_int_equal(hzd_get_pixel(SCREEN, 320, 0), HZD_TRANSPARENT);
    assert_int_equal(hzd_get_pixel(SCREEN, 0, 240), HZD_TRANSPARENT);
}

static void xor_flips_channels_and_twice_undoes_it(void **state)
{
    (void)state;
    paint_picture(".1234567",
                  ".1234567");
    hzd_fill_rect(SCREEN, hzd_area(0, 0, 8, 1), HZD_INVERT);
    hzd_fill_rect(SCREEN, hzd_area(0, 1, 8, 1), HZD_XOR(HZD_RED));
    assert_picture("7654321.",
                   "4567.123");
    hzd_fill_rect(SCREEN, hzd_area(0, 1, 8, 1), HZD_XOR(HZD_RED));
    assert_picture("7654321.",
                   ".1234567");
}

static void clearing_fills_only_the_clip(void **state)
{
    (void)state;
    hzd_set_clip(SCREEN, hzd_area(1, 1, 3, 2));
    hzd_clear(SCREEN, HZD_BLUE);
    assert_picture(".....",
                   ".111.",
                   ".111.");
}

static void the_clip_is_cut_to_the_panel(void **state)
{
    (void)state;
    hzd_set_clip(SCREEN, hzd_area(-5, 230, 20, 32767));
    assert_clip(hzd_area(0, 230, 15, 10));
    hzd_reset_clip(SCREEN);
    assert_clip(hzd_area(0, 0, 320, 240));
}

static void an_empty_clip_lets_nothing_through(void **state)
{
    (void)state;
    hzd_set_clip(SCREEN, hzd_area(5, 5, -1, 10));
    assert_sends_nothing(hzd_clear(SCREEN, HZD_RED));
    assert_sends_nothing(hzd_pixel(SCREEN, 0, 0, HZD_RED));
    assert_sends_nothing(hzd_fill_circle(SCREEN, 0, 0, 50, HZD_RED));
}

static void the_origin_moves_drawing_but_not_the_clip(void **state)
{
    (void)state;
    hzd_set_origin(SCREEN, 2, 1);
    hzd_set_clip(SCREEN, hzd_area(0, 0, 4, 3));
    hzd_fill_rect(SCREEN, hzd_area(0, 0, 9, 9), HZD_GREEN);
    hzd_pixel(SCREEN, -2, -1, HZD_RED);
    assert_picture("4....",
                   "..22.",
                   "..22.");
    assert_int_equal(hzd_get_origin(SCREEN).x, 2);
    assert_int_equal(hzd_get_origin(SCREEN).y, 1);
}

static void coordinates_do_not_wrap_round_onto_the_panel(void **state)
{
    (void)state;
    hzd_set_origin(SCREEN, -32768, -32768);
    assert_sends_nothing(hzd_pixel(SCREEN, -32768, -32768, HZD_RED));
    assert_sends_nothing(hzd_fill_rect(SCREEN, hzd_area(-32768, -32768, 9, 9), HZD_RED));
}

/* clang-format on */

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(a_pixel_is_read_back_whatever_the_clip),
        RIG_TEST(xor_flips_channels_and_twice_undoes_it),
        RIG_TEST(clearing_fills_only_the_clip),
        RIG_TEST(the_clip_is_cut_to_the_panel),
        RIG_TEST(an_empty_clip_lets_nothing_through),
        RIG_TEST(the_origin_moves_drawing_but_not_the_clip),
        RIG_TEST(coordinates_do_not_wrap_round_onto_the_panel),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
