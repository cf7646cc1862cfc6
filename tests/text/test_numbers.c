/* Numbers as text, and in fields. */
#include "support/reference_box.h"

#include <stdio.h>

static const hzd_rect_t field = {13, 9, 43, 19};

static void assert_formats_like_printf(int32_t value)
{
    long long unit = 1;

    for (uint8_t decimals = 0; decimals <= HZD_MOST_DECIMALS; decimals++, unit *= 10) {
        char expected[32];
        char buffer[HZD_NUMBER_BYTES];

        snprintf(expected, sizeof expected, "%.*f", decimals, value / (double)unit);
        assert_ptr_equal(hzd_format_number(buffer, value, decimals), buffer);
        assert_string_equal(buffer, expected);
    }
}

static void numbers_are_formatted_like_printf(void **state)
{
    (void)state;
    assert_formats_like_printf(INT32_MIN);
    assert_formats_like_printf(INT32_MAX);
    for (int64_t power = 1; power < INT32_MAX; power *= 10) {
        for (int step = -1; step <= 1; step++) {
            assert_formats_like_printf((int32_t)(power + step));
            assert_formats_like_printf((int32_t)(step - power));
        }
    }
    for (int i = 0; i < 2000; i++) {
        const int32_t high = between(INT16_MIN, INT16_MAX) * 0x10000;

        assert_formats_like_printf((high + between(0, 0xFFFF)) / (1 << i % 31));
    }
}

static void too_many_decimals_give_a_hash(void **state)
{
    char buffer[HZD_NUMBER_BYTES];

    (void)state;
    assert_string_equal(hzd_format_number(buffer, 1, HZD_MOST_DECIMALS + 1), "#");
    assert_string_equal(hzd_format_number(buffer, -1, 255), "#");
}

static void assert_field(const look_t *look, hzd_rect_t area, int32_t value, uint8_t decimals,
                         const char32_t *shown)
{
    expect_no_change();
    hzd_number(&rig.screen, &look->style, area, value, decimals);
    expect_box(look, area, shown);
    assert_as_expected();
}

static void for_each_look(void (*check)(const look_t *look))
{
    static const uint16_t flags[] = {0, HZD_ALIGN_CENTRE, HZD_ALIGN_RIGHT | HZD_WRAP,
                                     HZD_ALIGN_RIGHT | HZD_BOLD | HZD_UNDERLINE};
    const face_t faces[] = {rom_face(), named_face("latin12"), named_face("latin16p")};

    start_from_a_pattern();
    for (int face = 0; face < COUNT_OF(faces); face++) {
        for (int i = 0; i < COUNT_OF(flags); i++) {
            const look_t look = look_of(&faces[face], flags[i]);

            check(&look);
        }
    }
}

static void check_changes(const look_t *look)
{
    assert_field(look, field, 100, 0, U"100");
    assert_field(look, field, 99, 0, U"99");
    assert_field(look, field, -5, 1, U"-0.5");
}

static void check_repeat(const look_t *look)
{
    assert_field(look, field, 100, 0, U"100");

    const uint64_t writes = rig.bus->board.lcd.writes;
    assert_field(look, field, 100, 0, U"100");
    assert_int_equal(rig.bus->board.lcd.writes, writes);
}

static void a_new_value_leaves_no_old_digit_and_never_blinks(void **state)
{
    (void)state;
    for_each_look(check_changes);
}

static void the_same_value_sends_nothing(void **state)
{
    (void)state;
    for_each_look(check_repeat);
}

static void a_number_too_wide_shows_hashes(void **state)
{
    const face_t face = rom_face();
    const look_t look = look_of(&face, HZD_WRAP | HZD_ELLIPSIS);

    (void)state;
    assert_field(&look, hzd_area(0, 0, 32, 40), 9999, 0, U"9999");
    assert_field(&look, hzd_area(0, 0, 32, 40), 10000, 0, U"###");
    assert_field(&look, hzd_area(0, 0, 23, 40), INT32_MIN, 9, U"##");
    assert_field(&look, hzd_area(0, 0, 8, 40), -1, 0, U"#");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_are_formatted_like_printf),
        cmocka_unit_test(too_many_decimals_give_a_hash),
        RIG_TEST(a_new_value_leaves_no_old_digit_and_never_blinks),
        RIG_TEST(the_same_value_sends_nothing),
        RIG_TEST(a_number_too_wide_shows_hashes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
