/* Labels and values, against what the text calls draw. */
#include "watch.h"

#include <string.h>

static hzd_label_t label;
static hzd_value_t value;

static const hzd_rect_t top_rows = {0, 0, 320, 48};

static void label_is_centred_in_its_height_and_cut_at_its_edge(void **state)
{
    (void)state;
    start_page(ON_COLOUR);
    assert_draws_nothing(hzd_label_init(&label, &ui, hzd_area(3, 2, 40, 20), HZD_TEXT("井口压力")));
    hzd_ui_show(&ui);

    hzd_canvas_t *expected = expect(HZD_BLACK);
    hzd_set_clip(expected, hzd_area(0, 0, 43, 99));
    hzd_text(expected, &rig.font, 3, 4, "井口压力", HZD_WHITE, HZD_BLACK);
    assert_as_expected(top_rows);

    assert_draws_on(hzd_label_set(&label, HZD_TEXT_GB2312("\xD6\xD0")), 3, 2, 40, 20);
    hzd_text(expect(HZD_BLACK), &rig.font, 3, 4, "中", HZD_WHITE, HZD_BLACK);
    assert_as_expected(top_rows);
}

static void title_is_a_bar_with_margins(void **state)
{
    (void)state;
    start_page(ON_COLOUR);
    hzd_label_init(&label, &ui, hzd_area(0, 0, 100, 20), HZD_TEXT("设置"));
    hzd_widget_set_tone(&label.widget, HZD_TONE_TITLE);
    hzd_widget_set_align(&label.widget, HZD_ALIGN_RIGHT);
    hzd_ui_show(&ui);

    hzd_canvas_t *expected = expect(HZD_BLACK);
    hzd_fill_rect(expected, hzd_area(0, 0, 100, 20), HZD_BLUE);
    hzd_text(expected, &rig.font, 60, 2, "设置", HZD_WHITE, HZD_BLUE);
    assert_as_expected(top_rows);
}

static void show_value(int16_t width)
{
    start_page(ON_COLOUR);
    hzd_value_init(&value, &ui, hzd_area(0, 0, width, 16), 2, HZD_TEXT("MPa"));
    hzd_ui_show(&ui);
    end_update();
}

static void assert_reads(int16_t x, const char *digits, int16_t unit_x)
{
    hzd_canvas_t *expected = expect(HZD_BLACK);

    hzd_text(expected, &rig.font, x, 0, digits, HZD_CYAN, HZD_BLACK);
    hzd_text(expected, &rig.font, unit_x, 0, "MPa", HZD_CYAN, HZD_BLACK);
    assert_as_expected(top_rows);
}

static void value_paints_only_the_digits_that_differ(void **state)
{
    (void)state;
    show_value(100);
    assert_reads(48, "---", 76);
    hzd_value_set(&value, 1234);
    assert_reads(32, "12.34", 76);
    assert_draws_nothing(hzd_value_set(&value, 1234));
    assert_draws_on(hzd_value_set(&value, 1235), 64, 0, 8, 16);
    assert_draws_on(hzd_value_set(&value, 1335), 40, 0, 8, 16);
    assert_draws_on(hzd_value_set(&value, 335), 32, 0, 8, 16);
    assert_reads(40, "3.35", 76);
    hzd_value_set(&value, -5);
    assert_reads(32, "-0.05", 76);
}

static void value_that_does_not_fit_is_never_cut(void **state)
{
    (void)state;
    show_value(60);
    hzd_value_set(&value, 999);
    assert_reads(0, "9.99", 36);
    hzd_value_set(&value, 1000);
    assert_reads(8, "###", 36);
}

static void unit_shares_the_baseline_of_enlarged_digits(void **state)
{
    (void)state;
    start_page(ON_COLOUR);
    hzd_value_init(&value, &ui, hzd_area(0, 0, 100, 32), 0, HZD_TEXT("℃"));
    hzd_widget_set_font(&value.widget, NULL, 2);
    hzd_widget_set_align(&value.widget, 0);
    hzd_widget_set_tone(&value.widget, HZD_TONE_GOOD);
    hzd_value_set(&value, 25);
    hzd_ui_show(&ui);

    hzd_canvas_t *expected = expect(HZD_BLACK);
    const hzd_style_t large = {.font = &rig.font, .colour = HZD_GREEN, .scale = 2};
    hzd_text_at(expected, &large, 0, 0, hzd_utf8("25"));
    hzd_text(expected, &rig.font, 36, 14, "℃", HZD_GREEN, HZD_BLACK);
    assert_as_expected(top_rows);
}

static void later_widget_covers_an_earlier_one_until_it_is_hidden(void **state)
{
    (void)state;
    show_value(100);
    hzd_label_init(&label, &ui, hzd_area(64, 0, 8, 16), HZD_TEXT("?"));
    end_update();
    hzd_value_set(&value, 1234);
    assert_draws_nothing(hzd_value_set(&value, 1239));
    assert_draws_on(hzd_widget_set_visible(&label.widget, false), 64, 0, 8, 16);
    assert_reads(32, "12.39", 76);
}

static void missing_sample_shows_as_dashes_and_the_same_number_does_not(void **state)
{
    (void)state;
    show_value(100);
    hzd_value_set(&value, INT16_MIN);
    assert_reads(16, "-327.68", 76);
    hzd_value_set_sample(&value, HZD_NO_SAMPLE);
    assert_reads(48, "---", 76);
    hzd_value_set_sample(&value, -1234);
    assert_reads(24, "-12.34", 76);
}

static void group_is_a_round_frame_that_its_title_breaks(void **state)
{
    hzd_group_t group;

    (void)state;
    start_page(ON_COLOUR);
    hzd_group_init(&group, &ui, hzd_area(0, 0, 8, 6), hzd_utf8(NULL));
    hzd_ui_show(&ui);
    assert_glass(0, 0, "..1111..", ".1....1.", "1......1", "1......1", ".1....1.", "..1111..");

    hzd_group_init(&group, &ui, hzd_area(0, 0, 60, 40), hzd_utf8(NULL));
    end_update();
    hzd_group_set(&group, HZD_TEXT("泵"));
    assert_glass(0, 8, "..1111..");
    assert_glass(24, 8, "..11111111111111111111111111111111..");
    hzd_text(expect(HZD_BLACK), &rig.font, 8, 0, "泵", HZD_WHITE, HZD_BLACK);
    assert_as_expected(hzd_area(0, 0, 60, 8));
    assert_as_expected(hzd_area(6, 0, 20, 39));
}

static const char stored[] = "MPa";

static void read_stored(hzd_address_t address, void *buffer, uint16_t count)
{
    assert_in_range(address + count, 1, sizeof stored);
    memcpy(buffer, stored + address, count);
}

static void show_every_kind_with(hzd_string_t text)
{
    static hzd_button_t button, answer;
    static hzd_check_t check;
    static hzd_radio_t radio;
    static hzd_list_t list;
    static hzd_group_t group;
    static hzd_dialog_t dialog;

    start_page(ON_COLOUR);
    hzd_value_init(&value, &ui, hzd_area(0, 0, 100, 16), 0, text);
    hzd_label_init(&label, &ui, hzd_area(0, 100, 100, 16), text);
    hzd_widget_set_align(&label.widget, HZD_ALIGN_CENTRE);
    hzd_button_init(&button, &ui, hzd_area(0, 120, 100, 20), text);
    hzd_widget_set_enabled(&button.widget, false);
    hzd_group_init(&group, &ui, hzd_area(120, 56, 100, 40), text);
    hzd_check_init(&check, &ui, hzd_area(0, 140, 100, 20), text);
    hzd_radio_init(&radio, &ui, hzd_area(0, 160, 100, 20), text);
    hzd_list_init(&list, &ui, hzd_area(0, 180, 100, 40), text);
    hzd_dialog_init(&dialog, &ui, hzd_area(120, 100, 100, 80), text);
    hzd_dialog_add_button(&dialog, &answer, text);
    hzd_ui_show(&ui);
    end_update();
    hzd_dialog_open(&dialog);
    assert_reads(48, "---", 76);
}

/* The sanitizers watch the literal's end, and the reader its own. */
static void string_in_another_memory_is_not_read_past_its_end(void **state)
{
    (void)state;
    show_every_kind_with(HZD_TEXT("MPa"));
    show_every_kind_with(hzd_string(hzd_in(read_stored, 0), HZD_UTF8));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(label_is_centred_in_its_height_and_cut_at_its_edge),
        RIG_TEST(title_is_a_bar_with_margins),
        RIG_TEST(missing_sample_shows_as_dashes_and_the_same_number_does_not),
        RIG_TEST(group_is_a_round_frame_that_its_title_breaks),
        RIG_TEST(string_in_another_memory_is_not_read_past_its_end),
        RIG_TEST(value_paints_only_the_digits_that_differ),
        RIG_TEST(value_that_does_not_fit_is_never_cut),
        RIG_TEST(unit_shares_the_baseline_of_enlarged_digits),
        RIG_TEST(later_widget_covers_an_earlier_one_until_it_is_hidden),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
