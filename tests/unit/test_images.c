/* One-bit and eight-colour images, bare and stored. */
#include <string.h>

#include "support.h"

static const uint8_t steps_bits[] = {0xE0, 0x40, 0x38, 0x80};
/* Five by two pixels of three bits: 1, 2, 3, 4, 5 over 7, 0, 6, 0, 7. */
static const uint8_t stored[] HZD_FLASH = {'H', 'Z', 'D', 'I',  1,    3,    5,
                                           0,   2,   0,   0x29, 0xCA, 0xE3, 0x0E};

static hzd_image_t steps(void)
{
    return (hzd_image_t){hzd_in_ram(steps_bits), 10, 2, 1};
}

static void assert_refused(size_t at, uint8_t byte, hzd_status_t expected)
{
    uint8_t changed[sizeof stored];
    hzd_image_t image = steps();

    memcpy(changed, stored, sizeof stored);
    changed[at] = byte;
    assert_int_equal(hzd_image_open(&image, hzd_in_ram(changed)), expected);
    assert_int_equal(image.width, 0);
    assert_int_equal(image.height, 0);
    assert_sends_nothing(hzd_image(SCREEN, 0, 0, &image));
}

/* The formatter would join the rows of each picture. */
/* clang-format off */

static void a_bitmap_is_ink_on_paper(void **state)
{
    const hzd_image_t image = steps();

    (void)state;
    hzd_bitmap(SCREEN, 1, 0, &image, HZD_RED, HZD_BLUE);
    assert_picture(".4441111114",
                   ".1144411141");
}

static void either_colour_of_a_bitmap_may_be_transparent(void **state)
{
    const hzd_image_t image = steps();

    (void)state;
    hzd_fill_rect(SCREEN, hzd_area(0, 0, 10, 4), HZD_GREEN);
    hzd_bitmap(SCREEN, 0, 0, &image, HZD_RED, HZD_TRANSPARENT);
    hzd_bitmap(SCREEN, 0, 2, &image, HZD_TRANSPARENT, HZD_BLUE);
    assert_picture("4442222224",
                   "2244422242",
                   "2221111112",
                   "1122211121");
}

static void a_one_bit_image_is_black_on_white(void **state)
{
    const hzd_image_t image = steps();

    (void)state;
    hzd_image(SCREEN, 0, 0, &image);
    assert_picture("...777777.",
                   "77...777.7");
}

static void a_stored_image_opens_in_any_memory(void **state)
{
    const uint32_t across_pages = 2 * HZD_PAGE_BYTES - 11;
    const hzd_data_t places[] = {hzd_in_ram(stored), HZD_IN_FLASH(stored), hzd_in_rom(across_pages),
                                 hzd_in_sram(across_pages)};
    hzd_image_t image;

    (void)state;
    memcpy(ROM->bytes + across_pages, stored, sizeof stored);
    memcpy(SRAM->bytes + across_pages, stored, sizeof stored);
    for (int i = 0; i < 4; i++) {
        assert_int_equal(hzd_image_open(&image, places[i]), HZD_OK);
        hzd_image(SCREEN, (int16_t)(6 * i), 0, &image);
    }
    assert_picture("12345.12345.12345.12345",
                   "7.6.7.7.6.7.7.6.7.7.6.7");
}

static void an_image_is_clipped_and_spares_its_neighbours(void **state)
{
    hzd_image_t image;

    (void)state;
    assert_int_equal(hzd_image_open(&image, hzd_in_ram(stored)), HZD_OK);
    hzd_fill_rect(SCREEN, hzd_area(0, 0, 6, 2), HZD_GREEN);
    hzd_image(SCREEN, -1, -1, &image);
    assert_picture(".6.722",
                   "222222");
}

static void a_bad_header_is_refused_by_name_and_leaves_an_empty_image(void **state)
{
    (void)state;
    assert_refused(3, 'F', HZD_ERROR_WRONG_FORMAT); /* a font */
    assert_refused(4, 2, HZD_ERROR_NEWER_VERSION);
    assert_refused(5, 2, HZD_ERROR_WRONG_FORMAT);    /* the depth */
    assert_refused(6, 0, HZD_ERROR_WRONG_FORMAT);    /* no width */
    assert_refused(7, 0x80, HZD_ERROR_WRONG_FORMAT); /* too wide */
    assert_refused(8, 0, HZD_ERROR_WRONG_FORMAT);    /* no height */
    assert_refused(9, 0x80, HZD_ERROR_WRONG_FORMAT); /* too high */
}

static void a_depth_that_the_call_does_not_take_draws_nothing(void **state)
{
    hzd_image_t image = steps();

    (void)state;
    image.depth = 2;
    assert_sends_nothing(hzd_image(SCREEN, 0, 0, &image));
    image.depth = 3;
    assert_sends_nothing(hzd_bitmap(SCREEN, 0, 0, &image, HZD_RED, HZD_BLUE));
}

/* clang-format on */

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(a_bitmap_is_ink_on_paper),
        RIG_TEST(either_colour_of_a_bitmap_may_be_transparent),
        RIG_TEST(a_one_bit_image_is_black_on_white),
        RIG_TEST(a_stored_image_opens_in_any_memory),
        RIG_TEST(an_image_is_clipped_and_spares_its_neighbours),
        RIG_TEST(a_bad_header_is_refused_by_name_and_leaves_an_empty_image),
        RIG_TEST(a_depth_that_the_call_does_not_take_draws_nothing),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
