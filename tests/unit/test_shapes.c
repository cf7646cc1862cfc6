/* What each shape looks like. The property tests cover the sizes and places. */
#include "support.h"

/* `call` must draw the same pixels as `same`, and some. Both use HZD_INVERT. */
#define assert_same_pixels(call, same)                                                             \
    do {                                                                                           \
        const uint64_t sent_before = LCD->vram_bytes;                                              \
        call;                                                                                      \
        assert_true(LCD->vram_bytes > sent_before);                                                \
        same;                                                                                      \
        assert_picture("");                                                                        \
    } while (0)

/* Draws a circle as three arcs, one of them backward. */
static void draw_in_arcs(int16_t radius, int16_t start, int16_t first, int16_t second)
{
    hzd_arc(SCREEN, 160, 120, radius, start, first, HZD_INVERT);
    hzd_arc(SCREEN, 160, 120, radius, (int16_t)(start + first), second, HZD_INVERT);
    hzd_arc(SCREEN, 160, 120, radius, start, (int16_t)(first + second - 360), HZD_INVERT);
}

/* The formatter would join the rows of each picture. */
/* clang-format off */

static void a_rectangle_is_outlined_along_its_outermost_pixels(void **state)
{
    (void)state;
    hzd_rect(SCREEN, hzd_area(0, 0, 5, 4), HZD_INVERT);
    hzd_fill_rect(SCREEN, hzd_area(6, 1, 4, 2), HZD_RED);
    assert_picture("77777.....",
                   "7...7.4444",
                   "7...7.4444",
                   "77777.....");
}

static void a_rounded_rectangle_has_the_corners_of_a_circle(void **state)
{
    (void)state;
    hzd_round_rect(SCREEN, hzd_area(0, 0, 8, 6), 2, HZD_INVERT);
    hzd_fill_round_rect(SCREEN, hzd_area(9, 0, 8, 6), 2, HZD_GREEN);
    assert_picture(".777777...222222.",
                   "7......7.22222222",
                   "7......7.22222222",
                   "7......7.22222222",
                   "7......7.22222222",
                   ".777777...222222.");
}

static void too_large_a_corner_radius_is_reduced(void **state)
{
    (void)state;
    assert_same_pixels(hzd_round_rect(SCREEN, hzd_area(0, 0, 21, 21), 999, HZD_INVERT),
                       hzd_circle(SCREEN, 10, 10, 10, HZD_INVERT));
}

static void a_line_includes_both_ends(void **state)
{
    (void)state;
    hzd_line(SCREEN, 0, 0, 6, 2, HZD_RED);
    hzd_line(SCREEN, 9, 0, 8, 3, HZD_GREEN);
    assert_picture("44.......2",
                   "..444....2",
                   ".....44.2.",
                   "........2.");
}

static void a_line_is_the_same_from_either_end(void **state)
{
    (void)state;
    assert_same_pixels(hzd_line(SCREEN, 3, 9, 103, 34, HZD_INVERT),
                       hzd_line(SCREEN, 103, 34, 3, 9, HZD_INVERT));
}

static void the_longest_line_crosses_the_panel_where_it_should(void **state)
{
    (void)state;
    assert_same_pixels(hzd_line(SCREEN, -32768, -32768, 32767, 32767, HZD_INVERT),
                       hzd_line(SCREEN, 0, 0, 239, 239, HZD_INVERT));
}

static void dashes_count_from_the_first_point(void **state)
{
    (void)state;
    hzd_dashed_line(SCREEN, 0, 0, 10, 0, 3, 2, HZD_RED);
    hzd_dashed_line(SCREEN, 10, 1, 0, 1, 3, 2, HZD_GREEN);
    hzd_dashed_line(SCREEN, -1, 2, 10, 2, 3, 2, HZD_BLUE);
    assert_picture("444..444..4",
                   "2..222..222",
                   "11..111..11");
}

static void a_thick_line_has_square_ends(void **state)
{
    (void)state;
    hzd_thick_line(SCREEN, 0, 2, 4, 2, 3, HZD_INVERT);
    hzd_thick_line(SCREEN, 7, 0, 7, 4, 3, HZD_RED);
    assert_picture("......444",
                   "77777.444",
                   "77777.444",
                   "77777.444",
                   "......444");
}

static void a_thick_line_of_width_1_is_a_line(void **state)
{
    (void)state;
    assert_same_pixels(hzd_thick_line(SCREEN, -9, 70, 203, 4, 1, HZD_INVERT),
                       hzd_line(SCREEN, -9, 70, 203, 4, HZD_INVERT));
}

static void a_polyline_draws_each_joint_once(void **state)
{
    const hzd_point_t points[] = {{0, 2}, {2, 0}, {5, 0}, {5, 2}};

    (void)state;
    hzd_polyline(SCREEN, points, 4, HZD_INVERT);
    assert_picture("..7777",
                   ".7...7",
                   "7....7");
}

static void a_polygon_is_closed(void **state)
{
    const hzd_point_t points[] = {{0, 2}, {2, 0}, {5, 0}, {5, 2}};

    (void)state;
    hzd_polygon(SCREEN, points, 4, HZD_INVERT);
    assert_picture("..7777",
                   ".7...7",
                   "777777");
}

static void a_filled_triangle_includes_its_outline(void **state)
{
    (void)state;
    hzd_triangle(SCREEN, 3, 0, 0, 3, 6, 3, HZD_INVERT);
    hzd_fill_triangle(SCREEN, 11, 0, 8, 3, 14, 3, HZD_XOR(HZD_RED));
    assert_picture("...7.......4...",
                   "..7.7.....444..",
                   ".7...7...44444.",
                   "7777777.4444444");
}

static void a_filled_circle_includes_its_outline(void **state)
{
    (void)state;
    hzd_circle(SCREEN, 3, 3, 3, HZD_INVERT);
    hzd_fill_circle(SCREEN, 11, 3, 3, HZD_XOR(HZD_RED));
    assert_picture("..777.....444..",
                   ".7...7...44444.",
                   "7.....7.4444444",
                   "7.....7.4444444",
                   "7.....7.4444444",
                   ".7...7...44444.",
                   "..777.....444..");
}

static void a_circle_is_clipped_at_the_corner(void **state)
{
    (void)state;
    hzd_circle(SCREEN, 0, 0, 3, HZD_RED);
    assert_picture("...4.",
                   "...4.",
                   "..4..",
                   "44...");
}

static void radius_0_is_a_pixel_and_less_is_nothing(void **state)
{
    (void)state;
    hzd_circle(SCREEN, 0, 0, 0, HZD_RED);
    hzd_fill_circle(SCREEN, 2, 0, 0, HZD_GREEN);
    hzd_fill_circle(SCREEN, 4, 0, -1, HZD_BLUE);
    assert_picture("4.2..");
}

static void a_filled_ellipse_includes_its_outline(void **state)
{
    (void)state;
    hzd_ellipse(SCREEN, 4, 2, 4, 2, HZD_INVERT);
    hzd_fill_ellipse(SCREEN, 14, 2, 4, 2, HZD_XOR(HZD_RED));
    assert_picture("..77777.....44444..",
                   ".7.....7...4444444.",
                   "7.......7.444444444",
                   ".7.....7...4444444.",
                   "..77777.....44444..");
}

static void an_ellipse_with_equal_radii_is_a_circle(void **state)
{
    (void)state;
    for (int16_t radius = 0; radius < 140; radius += 7) {
        assert_same_pixels(hzd_ellipse(SCREEN, 160, 120, radius, radius, HZD_INVERT),
                           hzd_circle(SCREEN, 160, 120, radius, HZD_INVERT));
    }
}

static void an_arc_runs_clockwise_from_three_o_clock(void **state)
{
    (void)state;
    hzd_arc(SCREEN, 3, 3, 3, 0, 90, HZD_RED);
    hzd_arc(SCREEN, 3, 3, 3, 0, -90, HZD_GREEN);
    assert_picture("...22..",
                   ".....2.",
                   "......2",
                   "......4",
                   "......4",
                   ".....4.",
                   "....4..");
}

static void arcs_that_meet_tile_the_circle(void **state)
{
    static const int16_t radii[] = {0, 1, 2, 5, 31, 119, 170};
    static const int16_t sweeps[] = {1, 45, 90, 133, 180, 181, 270};

    (void)state;
    for (int i = 0; i < 7 * 7 * 2; i++) {
        const int16_t radius = radii[i % 7];
        const int16_t start = (int16_t)(i < 7 * 7 ? 45 * i : -97 * i);

        assert_same_pixels(draw_in_arcs(radius, start, sweeps[i / 7 % 7], 45),
                           hzd_circle(SCREEN, 160, 120, radius, HZD_INVERT));
    }
}

/* clang-format on */

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(a_rectangle_is_outlined_along_its_outermost_pixels),
        RIG_TEST(a_rounded_rectangle_has_the_corners_of_a_circle),
        RIG_TEST(too_large_a_corner_radius_is_reduced),
        RIG_TEST(a_line_includes_both_ends),
        RIG_TEST(a_line_is_the_same_from_either_end),
        RIG_TEST(the_longest_line_crosses_the_panel_where_it_should),
        RIG_TEST(dashes_count_from_the_first_point),
        RIG_TEST(a_thick_line_has_square_ends),
        RIG_TEST(a_thick_line_of_width_1_is_a_line),
        RIG_TEST(a_polyline_draws_each_joint_once),
        RIG_TEST(a_polygon_is_closed),
        RIG_TEST(a_filled_triangle_includes_its_outline),
        RIG_TEST(a_filled_circle_includes_its_outline),
        RIG_TEST(a_circle_is_clipped_at_the_corner),
        RIG_TEST(radius_0_is_a_pixel_and_less_is_nothing),
        RIG_TEST(a_filled_ellipse_includes_its_outline),
        RIG_TEST(an_ellipse_with_equal_radii_is_a_circle),
        RIG_TEST(an_arc_runs_clockwise_from_three_o_clock),
        RIG_TEST(arcs_that_meet_tile_the_circle),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
