/* The library draws what `hzd image` has made of stripes.png. */
#include "rig.h"

#include "colour.inc"
#include "file.h"
#include "ink.inc"

#include <stdlib.h>

static void assert_stripes(void)
{
    assert_picture(".1234567.12", //
                   "7654321.765", //
                   "44447222211");
}

static void colour_source_draws_with_one_call(void **state)
{
    (void)state;
    image_stripes_draw(&rig.screen, 0, 0);
    assert_stripes();
}

static void one_bit_source_takes_any_ink(void **state)
{
    const hzd_image_t image = ink();

    (void)state;
    hzd_bitmap(&rig.screen, 1, 0, &image, HZD_RED, HZD_TRANSPARENT);
    assert_picture(".44..44..44.", //
                   "...44..44..4", //
                   ".4444.....44");
}

static void stored_form_opens(void **state)
{
    problem_t problem;
    size_t size;
    uint8_t *stored = file_read("stripes.hzdi", SIZE_MAX, &size, &problem);
    hzd_image_t image;

    (void)state;
    assert_non_null(stored);
    assert_int_equal(hzd_image_open(&image, hzd_in_ram(stored)), HZD_OK);
    hzd_image(&rig.screen, 0, 0, &image);
    assert_stripes();
    free(stored);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(colour_source_draws_with_one_call),
        RIG_TEST(one_bit_source_takes_any_ink),
        RIG_TEST(stored_form_opens),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
