/* Copying, scrolling, saving and drawing off screen. */
#include "support.h"

/* The formatter would join the rows of each picture. */
/* clang-format off */

static void a_copy_may_overlap_its_source(void **state)
{
    (void)state;
    paint_picture("123",
                  "456");
    hzd_copy_area(SCREEN, hzd_area(0, 0, 3, 2), 1, 1);
    assert_picture("123.",
                   "4123",
                   ".456");
    hzd_copy_area(SCREEN, hzd_area(1, 1, 3, 2), 0, 0);
    assert_picture("123.",
                   "4563",
                   ".456");
}

static void a_source_off_the_panel_leaves_the_destination_alone(void **state)
{
    (void)state;
    paint_picture("12.777");
    hzd_copy_area(SCREEN, hzd_area(-1, 0, 3, 1), 3, 0);
    assert_picture("12.712");
}

static void scrolling_fills_what_opens_up(void **state)
{
    (void)state;
    paint_picture("1234",
                  "5671",
                  "2345");
    hzd_scroll(SCREEN, hzd_area(0, 0, 3, 3), 1, -1, HZD_RED);
    assert_picture("4564",
                   "4231",
                   "4445");
}

static void scrolling_brings_nothing_in_from_outside_the_clip(void **state)
{
    (void)state;
    paint_picture("12345");
    hzd_set_clip(SCREEN, hzd_area(1, 0, 3, 1));
    hzd_scroll(SCREEN, hzd_area(0, 0, 5, 1), -1, 0, HZD_WHITE);
    assert_picture("13475");
}

static void scrolling_further_than_the_area_only_fills(void **state)
{
    (void)state;
    paint_picture("123");
    hzd_scroll(SCREEN, hzd_area(0, 0, 2, 1), -32768, 32767, HZD_YELLOW);
    assert_picture("663");
}

static void a_saved_area_goes_back_whatever_the_clip_and_origin(void **state)
{
    hzd_saved_area_t saved;

    (void)state;
    paint_picture("1234",
                  "5671");
    assert_int_equal(hzd_save_area(SCREEN, hzd_area(1, 0, 2, 2), HZD_SRAM_FIRST_FREE, &saved),
                     HZD_OK);
    hzd_fill_rect(SCREEN, hzd_area(0, 0, 4, 2), HZD_RED);
    hzd_set_origin(SCREEN, 50, 50);
    hzd_set_clip(SCREEN, hzd_area(0, 0, 0, 0));
    hzd_restore_area(SCREEN, &saved);
    assert_picture("4234",
                   "4674");
}

static void a_whole_screen_takes_28800_bytes(void **state)
{
    const hzd_rect_t all = hzd_get_clip(SCREEN);
    hzd_saved_area_t saved;

    (void)state;
    assert_int_equal(hzd_save_area(SCREEN, all, HZD_CHIP_BYTES - 28800, &saved), HZD_OK);
    assert_int_equal(saved.address, HZD_CHIP_BYTES - 28800);
    assert_int_equal(saved.bytes, 28800);
    assert_sends_nothing(hzd_restore_area(SCREEN, &saved));
    assert_int_equal(hzd_save_area(SCREEN, all, HZD_CHIP_BYTES - 28799, &saved), HZD_ERROR_RANGE);
}

static void a_refused_save_restores_nothing(void **state)
{
    hzd_saved_area_t saved;

    (void)state;
    assert_int_equal(hzd_save_area(SCREEN, hzd_area(0, 0, 2, 1), HZD_SRAM_FIRST_FREE - 1, &saved),
                     HZD_ERROR_RANGE);
    paint_picture("12");
    hzd_restore_area(SCREEN, &saved);
    assert_picture("12");
}

static void an_off_screen_canvas_starts_as_the_screen_and_shows_on_request(void **state)
{
    hzd_canvas_t unseen;

    (void)state;
    paint_picture("123",
                  "456");
    assert_int_equal(hzd_offscreen_init(&unseen, SCREEN, 15), HZD_OK);
    assert_sends_nothing(hzd_line(&unseen, 1, 1, 9, 1, HZD_WHITE));
    hzd_set_clip(SCREEN, hzd_area(0, 0, 4, 2));
    hzd_offscreen_show(SCREEN, &unseen);
    assert_picture("123.",
                   "4777");
}

static void showing_sends_only_what_differs(void **state)
{
    hzd_canvas_t unseen;

    (void)state;
    assert_int_equal(hzd_offscreen_init(&unseen, SCREEN, 1), HZD_OK);
    hzd_clear(&unseen, HZD_RED);
    hzd_clear(&unseen, HZD_BLACK);
    hzd_pixel(&unseen, 200, 100, HZD_GREEN);

    const uint64_t before = LCD->vram_bytes;
    hzd_offscreen_show(SCREEN, &unseen);
    assert_int_equal(LCD->vram_bytes - before, 1);
    assert_int_equal(rig_pixel(200, 100), HZD_GREEN);
}

static void a_refused_page_gives_a_canvas_with_no_pixels(void **state)
{
    hzd_canvas_t unseen;

    (void)state;
    assert_int_equal(hzd_offscreen_init(&unseen, SCREEN, 16), HZD_ERROR_RANGE);
    assert_int_equal(hzd_offscreen_init(&unseen, SCREEN, 0), HZD_ERROR_RANGE);
    assert_int_equal(unseen.width, 0);
    assert_sends_nothing(hzd_clear(&unseen, HZD_RED));
    assert_sends_nothing(hzd_pixel(&unseen, 0, 0, HZD_RED));
    assert_sends_nothing(hzd_offscreen_show(SCREEN, &unseen));
}

/* clang-format on */

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(a_copy_may_overlap_its_source),
        RIG_TEST(a_source_off_the_panel_leaves_the_destination_alone),
        RIG_TEST(scrolling_fills_what_opens_up),
        RIG_TEST(scrolling_brings_nothing_in_from_outside_the_clip),
        RIG_TEST(scrolling_further_than_the_area_only_fills),
        RIG_TEST(a_saved_area_goes_back_whatever_the_clip_and_origin),
        RIG_TEST(a_whole_screen_takes_28800_bytes),
        RIG_TEST(a_refused_save_restores_nothing),
        RIG_TEST(an_off_screen_canvas_starts_as_the_screen_and_shows_on_request),
        RIG_TEST(showing_sends_only_what_differs),
        RIG_TEST(a_refused_page_gives_a_canvas_with_no_pixels),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
