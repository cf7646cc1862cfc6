/* The YD2502: start-up, the display switch, repainting, and what is sent to it. */
#include <string.h>

#include "support.h"

static const uint8_t arrow_bits[] = {0x20, 0xF0, 0x20};

static void draw_a_scene(void)
{
    const hzd_image_t arrow = {hzd_in_ram(arrow_bits), 4, 3, 1};

    hzd_pixel(SCREEN, 5, 0, HZD_RED);
    hzd_line(SCREEN, 0, 10, 300, 40, HZD_GREEN);
    hzd_circle(SCREEN, 100, 100, 30, HZD_CYAN);
    hzd_bitmap(SCREEN, 203, 100, &arrow, HZD_WHITE, HZD_BLUE);
    hzd_image(SCREEN, 213, 100, &arrow);
    hzd_text(SCREEN, &rig.font, 3, 200, "温度 25", HZD_YELLOW, HZD_BLUE);
    hzd_text(SCREEN, &rig.font, 160, 200, "正常", HZD_WHITE, HZD_TRANSPARENT);
}

/* The formatter would join the rows of each picture. */
/* clang-format off */

static void start_up_goes_from_noise_to_black_unseen(void **state)
{
    (void)state;
    for (uint32_t seed = 0; seed < 8; seed++) {
        rig.bus = mock_bus_power_up(LCD->kind, seed);
        hzd_yd2502_init(SCREEN);
        assert_false(LCD->showed_noise);
        assert_true(LCD->display_on);
        assert_picture("");
    }
    assert_int_equal(rig.screen.width, 320);
    assert_int_equal(rig.screen.height, 240);
}

static void start_up_does_not_trust_a_shadow_that_is_already_black(void **state)
{
    (void)state;
    rig.bus = mock_bus_power_up(LCD->kind, 1);
    memset(SRAM->bytes, 0, HZD_PAGE_BYTES);
    hzd_yd2502_init(SCREEN);
    assert_false(LCD->showed_noise);
    assert_picture("");
}

static void the_picture_survives_the_display_going_off(void **state)
{
    (void)state;
    paint_picture("123",
                  "456");
    hzd_yd2502_display(false);
    assert_picture("");
    hzd_yd2502_display(true);
    assert_picture("123",
                   "456");
}

static void drawing_goes_on_in_the_dark(void **state)
{
    (void)state;
    hzd_yd2502_display(false);
    draw_a_scene();
    hzd_clear(SCREEN, HZD_BLACK);
    hzd_fill_rect(SCREEN, hzd_area(1, 0, 2, 2), HZD_GREEN);
    hzd_yd2502_repaint();
    assert_false(LCD->display_on);
    hzd_yd2502_display(true);
    assert_picture(".22",
                   ".22");
}

static void repainting_mends_a_spoiled_picture(void **state)
{
    (void)state;
    paint_picture("123",
                  "456");
    memset(LCD->vram, 0xA5, sizeof LCD->vram);
    LCD->address = 0x1234;
    hzd_yd2502_repaint();
    assert_picture("123",
                   "456");
}

static void redrawing_sends_nothing(void **state)
{
    (void)state;
    draw_a_scene();
    assert_sends_nothing(draw_a_scene());
}

static void transparent_drawing_sends_nothing(void **state)
{
    (void)state;
    assert_sends_nothing(hzd_clear(SCREEN, HZD_TRANSPARENT));
    assert_sends_nothing(hzd_line(SCREEN, 0, 0, 50, 20, HZD_TRANSPARENT));
}

static void a_pixel_sends_only_the_bytes_that_change(void **state)
{
    const uint64_t before = LCD->vram_bytes;

    (void)state;
    hzd_pixel(SCREEN, 2, 0, HZD_BLUE);
    assert_int_equal(LCD->vram_bytes - before, 1);
}

/* clang-format on */

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(start_up_goes_from_noise_to_black_unseen),
        RIG_TEST(start_up_does_not_trust_a_shadow_that_is_already_black),
        RIG_TEST(the_picture_survives_the_display_going_off),
        RIG_TEST(drawing_goes_on_in_the_dark),
        RIG_TEST(repainting_mends_a_spoiled_picture),
        RIG_TEST(redrawing_sends_nothing),
        RIG_TEST(transparent_drawing_sends_nothing),
        RIG_TEST(a_pixel_sends_only_the_bytes_that_change),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
