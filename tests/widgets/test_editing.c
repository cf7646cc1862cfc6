/* The edit boxes. */
#include "watch.h"

#include <stdio.h>
#include <string.h>

static hzd_number_edit_t number;
static hzd_text_edit_t name;
static hzd_button_t button;
static char text[6];

static void start_number(int32_t least, int32_t most, uint8_t decimals)
{
    start_page(ON_COLOUR);
    hzd_number_edit_init(&number, &ui, hzd_area(0, 0, 72, 20), least, most, decimals);
    hzd_widget_set_align(&number.widget, 0);
    hzd_ui_show(&ui);
}

static void start_text(int16_t width, const char *first)
{
    start_page(ON_COLOUR);
    snprintf(text, sizeof text, "%s", first);
    assert_int_equal(hzd_text_edit_init(&name, &ui, hzd_area(0, 0, width, 20), text, sizeof text),
                     HZD_OK);
    hzd_ui_show(&ui);
}

/* The box starts with a text, and the cursor is on the character after `before`, if on any. */
static void assert_shows(const char *before, const char *cursor, const char *after)
{
    hzd_canvas_t *expected = expect(HZD_BLACK);
    const int16_t x = (int16_t)(4 + 8 * strlen(before));
    const int16_t end = (int16_t)(x + 8 * (int)strlen(cursor));

    hzd_text(expected, &rig.font, 4, 2, before, HZD_WHITE, HZD_BLACK);
    hzd_text(expected, &rig.font, x, 2, cursor, HZD_BLACK, HZD_YELLOW);
    hzd_text(expected, &rig.font, end, 2, after, HZD_WHITE, HZD_BLACK);
    assert_as_expected(hzd_area(2, 2, (int16_t)(end + 8 * (int)strlen(after) - 2), 16));
}

static void number_changes_by_place_and_only_on_enter(void **state)
{
    (void)state;
    start_number(-500, 2500, 2);
    press("\n^^");
    assert_shows("0.0", "2", "");
    press("<<<<<");
    assert_shows("", "0", "0.02");
    press("^>vvv");
    assert_shows("", "7", ".02");
    assert_int_equal(number.value, 0);
    assert_event(press("\n"), HZD_UI_CHANGED, &number.widget);
    assert_int_equal(number.value, 702);
    press("\n<<<v");
    assert_shows("-", "0", "2.98");
    press("v");
    assert_shows("-", "0", "5.00");
    assert_event(press("~"), HZD_UI_NOTHING, NULL);
    assert_shows("7.02 ", "", "");
    assert_event(press("\n\n"), HZD_UI_NOTHING, NULL);
}

static void page_goes_round_the_places_where_there_is_no_left_or_right(void **state)
{
    (void)state;
    start_number(0, 999, 0);
    press("\n^\t^^\t^^^\t^\n");
    assert_int_equal(number.value, 322);

    start_text(72, "AB");
    press("\n^\t\t^\t\t^\n");
    assert_string_equal(text, "CBA");
}

static void encoder_alone_reaches_every_place(void **state)
{
    (void)state;
    start_number(0, 999, 0);
    for (int16_t detents = 3; detents != 0; detents--) {
        assert_event(press("*"), HZD_UI_NOTHING, NULL);
        end_update();
        hzd_ui_turn(&ui, detents);
    }
    assert_event(press("*"), HZD_UI_CHANGED, &number.widget);
    assert_int_equal(number.value, 321);
}

static void typed_number_is_taken_only_in_range(void **state)
{
    (void)state;
    start_number(-500, 2500, 2);
    press("-1x-.2.56");
    assert_shows("-1.25", "", "");
    assert_event(press("\b\n"), HZD_UI_CHANGED, &number.widget);
    assert_int_equal(number.value, -120);
    assert_event(press("26\n"), HZD_UI_NOTHING, NULL);
    assert_shows("25.0", "0", "");
    assert_int_equal(number.value, -120);
    assert_event(press("\n"), HZD_UI_CHANGED, &number.widget);
    assert_int_equal(number.value, 2500);
    assert_event(press("-.\n"), HZD_UI_NOTHING, NULL);
    assert_int_equal(number.value, 2500);
}

static void number_has_all_32_bits_and_never_wraps(void **state)
{
    (void)state;
    start_number(INT32_MIN, INT32_MAX, 0);
    press("-2147483648\n");
    assert_int_equal(number.value, INT32_MIN);
    assert_shows("### ", "", "");
    assert_event(press("4294967301\n"), HZD_UI_NOTHING, NULL);
    press("^\n");
    assert_int_equal(number.value, INT32_MAX);
    press("*vvv~*");
    end_update();
    hzd_ui_turn(&ui, -4);
    press("\n");
    assert_int_equal(number.value, -1852516353);
    press("*");
    end_update();
    hzd_ui_turn(&ui, INT16_MIN);
    press("\n");
    assert_int_equal(number.value, INT32_MIN);
}

static void losing_the_focus_cancels_an_edit(void **state)
{
    (void)state;
    start_number(5, 9, 0);
    hzd_button_init(&button, &ui, hzd_area(0, 30, 40, 20), HZD_TEXT("OK"));
    press("\n^");
    end_update();
    hzd_widget_focus(&button.widget);
    assert_int_equal(number.value, 5);
    assert_shows("5 ", "", "");
}

static void text_changes_by_place_and_only_on_enter(void **state)
{
    (void)state;
    start_text(72, "A7");
    press("\n^>^>^");
    assert_shows("B8", "A", "");
    assert_string_equal(text, "A7");
    assert_event(press(">v\n"), HZD_UI_CHANGED, &name.widget);
    assert_string_equal(text, "B8A9");
    assert_event(press("\n^~"), HZD_UI_NOTHING, NULL);
    assert_shows("B8A9 ", "", "");
    assert_event(press("\n>>v^\n"), HZD_UI_NOTHING, NULL);
    press("\n>>v<>^\n");
    assert_string_equal(text, "B8A");
}

static void typed_text_stops_at_the_buffers_end(void **state)
{
    (void)state;
    start_text(72, "old");
    press("abcdefg^\n");
    assert_string_equal(text, "abcde");
    press("\n>>\b\n");
    assert_string_equal(text, "acde");
    end_update();
    hzd_text_edit_set(&name, "a long name");
    assert_string_equal(text, "a lon");
    assert_event(press("*******"), HZD_UI_NOTHING, NULL);
    assert_event(press("~"), HZD_UI_LEFT, NULL);
}

static void wheel_has_every_printable_character_once(void **state)
{
    (void)state;
    bool found[128] = {false};

    start_text(72, "");
    for (int step = ' '; step <= '~'; step++) {
        press("\n^\n");
        assert_in_range(text[0], ' ', '~');
        assert_false(found[(uint8_t)text[0]]);
        found[(uint8_t)text[0]] = true;
    }
    press("\n^\n");
    assert_string_equal(text, "");
}

static void narrow_box_scrolls_to_its_cursor(void **state)
{
    (void)state;
    start_text(32, "12345");
    press("\n>>>>");
    assert_shows("34", "5", "");
}

static void other_bytes_become_question_marks_in_an_edit(void **state)
{
    (void)state;
    start_text(72, "井1");
    press("\n^v\n");
    assert_string_equal(text, "???1");
}

static void buffer_of_a_wrong_size_is_refused_and_never_touched(void **state)
{
    (void)state;
    char large[HZD_EDIT_BYTES + 1] = "kept";

    start_page(ON_COLOUR);
    hzd_ui_show(&ui);
    assert_int_equal(hzd_text_edit_init(&name, &ui, hzd_area(0, 0, 72, 20), large, sizeof large),
                     HZD_ERROR_RANGE);
    hzd_text_edit_set(&name, "new");
    press("new\n");
    assert_string_equal(large, "kept");
    assert_null(ui.focus);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(number_changes_by_place_and_only_on_enter),
        RIG_TEST(page_goes_round_the_places_where_there_is_no_left_or_right),
        RIG_TEST(encoder_alone_reaches_every_place),
        RIG_TEST(typed_number_is_taken_only_in_range),
        RIG_TEST(number_has_all_32_bits_and_never_wraps),
        RIG_TEST(losing_the_focus_cancels_an_edit),
        RIG_TEST(text_changes_by_place_and_only_on_enter),
        RIG_TEST(typed_text_stops_at_the_buffers_end),
        RIG_TEST(wheel_has_every_printable_character_once),
        RIG_TEST(narrow_box_scrolls_to_its_cursor),
        RIG_TEST(other_bytes_become_question_marks_in_an_edit),
        RIG_TEST(buffer_of_a_wrong_size_is_refused_and_never_touched),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
