#include "support.h"

static mark_t span(const char *firmware, size_t number)
{
    const spans_t spans = spans_of(firmware, (simulator_config_t){0});

    assert_int_equal(spans.marks[number - 1].number, number);
    return spans.marks[number - 1];
}

static void only_spans_that_open_and_close_are_reported(void **state)
{
    (void)state;
    assert_int_equal(spans_of("spans", (simulator_config_t){0}).count, 5);
    assert_int_equal(span("spans", 3).cycles, 3);
    assert_int_equal(span("spans", 4).cycles, 1);
}

static void bus_traffic_is_counted_for_each_span(void **state)
{
    const mark_t clear = span("paint", 1);
    const mark_t pixels = span("paint", 2);

    (void)state;
    assert_int_equal(clear.vram_bytes, 28800);
    assert_int_equal(clear.lcd_writes, 6 * 28800);
    assert_int_equal(pixels.vram_bytes, 2);
    assert_int_equal(pixels.lcd_writes, 7);
    assert_int_equal(pixels.external_accesses, 7);
}

static void the_picture_is_the_fnv_1a_of_its_colours(void **state)
{
    (void)state;
    assert_int_equal(span("paint", 1).picture, 0x6AD58DC5); /* 76,800 zeros */
    assert_int_equal(span("paint", 2).picture, 0x7A04CFF0); /* 4, 3, and zeros */
}

static void stack_is_the_depth_below_the_opening_mark(void **state)
{
    (void)state;
    assert_int_equal(span("spans", 1).stack, 2 + 1 + 2);
    assert_int_equal(span("spans", 3).stack, 0);
}

static void a_half_written_stack_pointer_adds_no_depth(void **state)
{
    (void)state;
    assert_int_equal(span("spans", 5).stack, 0x1002 - 0x0FF8);
}

static void masked_is_the_longest_stretch_from_cli_to_the_restore(void **state)
{
    (void)state;
    assert_int_equal(span("spans", 2).masked, 1 + 7 + 1);
}

static void masking_counts_only_within_the_span(void **state)
{
    (void)state;
    assert_int_equal(span("spans", 3).masked, 3);
}

static void neither_start_up_nor_a_handler_counts_as_masking(void **state)
{
    (void)state;
    assert_int_equal(span("spans", 1).masked, 0);
    assert_int_equal(span("interrupts", 3).masked, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_spans_that_open_and_close_are_reported),
        cmocka_unit_test(bus_traffic_is_counted_for_each_span),
        cmocka_unit_test(the_picture_is_the_fnv_1a_of_its_colours),
        cmocka_unit_test(stack_is_the_depth_below_the_opening_mark),
        cmocka_unit_test(a_half_written_stack_pointer_adds_no_depth),
        cmocka_unit_test(masked_is_the_longest_stretch_from_cli_to_the_restore),
        cmocka_unit_test(masking_counts_only_within_the_span),
        cmocka_unit_test(neither_start_up_nor_a_handler_counts_as_masking),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
