/* The focus, and the widgets that keys work without an edit box. */
#include "watch.h"

#include <stdio.h>

static hzd_label_t label;
static hzd_button_t button, other;
static hzd_check_t check;
static hzd_radio_t radio;
static hzd_slider_t slider;
static hzd_progress_t progress;
static hzd_level_t level;
static hzd_list_t list;

static void start_shown(screen_kind_t kind)
{
    start_page(kind);
    hzd_ui_show(&ui);
}

/* A button out of the way, which has the focus. */
static void add_other(void)
{
    hzd_button_init(&other, &ui, hzd_area(120, 0, 30, 20), HZD_TEXT("OK"));
    end_update();
}

static void button_is_round_and_takes_the_focus_colours(void **state)
{
    (void)state;
    start_shown(ON_COLOUR);
    add_other();
    hzd_button_init(&button, &ui, hzd_area(0, 0, 9, 6), hzd_utf8(""));
    assert_glass(0, 0, "..11111...", ".1111111..", "111111111.", "111111111.", ".1111111..",
                 "..11111...", "..........");
    assert_event(press("v"), HZD_UI_NOTHING, NULL);
    assert_glass(0, 0, "..66666...", ".6666666..", "666666666.");
    assert_event(press("\n"), HZD_UI_ACTION, &button.widget);
    assert_event(press("~"), HZD_UI_LEFT, NULL);
}

static void monochrome_button_is_an_outline_whatever_its_tone(void **state)
{
    (void)state;
    start_shown(ON_KS0108);
    add_other();
    hzd_button_init(&button, &ui, hzd_area(0, 0, 9, 6), hzd_utf8(""));
    hzd_widget_set_tone(&button.widget, HZD_TONE_ALARM);
    assert_glass(0, 0, "..77777..", ".7.....7.", "7.......7", "7.......7", ".7.....7.",
                 "..77777..");
    press("v");
    assert_glass(0, 0, "..77777..", ".7777777.", "777777777");
}

static void focus_passes_what_is_off_the_panel_or_has_no_area(void **state)
{
    static const hzd_rect_t unseen[] = {
        {320, 0, 40, 20}, {0, 240, 40, 20}, {-40, 0, 40, 20}, {0, -20, 40, 20}, {9, 9, 0, 20}};

    (void)state;
    start_page(ON_COLOUR);
    hzd_button_init(&button, &ui, hzd_area(319, 239, 40, 20), HZD_TEXT("b"));
    hzd_ui_show(&ui);
    for (size_t at = 0; at < sizeof unseen / sizeof *unseen; at++) {
        hzd_check_init(&check, &ui, unseen[at], HZD_TEXT("c"));
        assert_event(press("v\n"), HZD_UI_ACTION, &button.widget);
    }
}

static void focus_goes_round_and_passes_what_cannot_take_it(void **state)
{
    (void)state;
    start_page(ON_COLOUR);
    hzd_label_init(&label, &ui, hzd_area(0, 0, 40, 16), HZD_TEXT("a"));
    assert_null(ui.focus);
    hzd_button_init(&button, &ui, hzd_area(0, 20, 40, 20), HZD_TEXT("b"));
    hzd_check_init(&check, &ui, hzd_area(0, 40, 40, 20), HZD_TEXT("c"));
    add_other();
    assert_event(press("v\n"), HZD_UI_NOTHING, NULL);
    assert_ptr_equal(ui.focus, &button.widget);

    hzd_ui_show(&ui);
    assert_draws_on(press("v"), 0, 20, 40, 40);
    press("vv^");
    assert_ptr_equal(ui.focus, &other.widget);
    assert_draws_nothing(hzd_ui_turn(&ui, 3));
    hzd_ui_turn(&ui, -32767);
    assert_ptr_equal(ui.focus, &check.widget);

    end_update();
    hzd_widget_set_enabled(&check.widget, false);
    assert_ptr_equal(ui.focus, &other.widget);
    assert_draws_nothing(hzd_widget_focus(&check.widget));
    hzd_widget_set_visible(&other.widget, false);
    assert_ptr_equal(ui.focus, &button.widget);
    end_update();
    hzd_widget_set_visible(&button.widget, false);
    assert_null(ui.focus);
    assert_event(press("v\n"), HZD_UI_NOTHING, NULL);
}

static void widgets_of_a_page_that_is_hidden_or_started_afresh_draw_nothing(void **state)
{
    (void)state;
    start_shown(ON_COLOUR);
    hzd_check_init(&check, &ui, hzd_area(0, 0, 40, 20), HZD_TEXT("c"));
    hzd_ui_hide(&ui);
    assert_draws_nothing(hzd_check_set(&check, true));
    assert_true(check.checked);
    hzd_ui_init(&ui, &screen, &rig.font, &hzd_colour_theme);
    hzd_ui_show(&ui);
    assert_draws_nothing(hzd_check_set(&check, false));
    assert_draws_nothing(hzd_widget_focus(&check.widget));
    assert_null(ui.focus);
}

static void check_box_repaints_only_its_mark(void **state)
{
    (void)state;
    start_shown(ON_COLOUR);
    hzd_check_init(&check, &ui, hzd_area(0, 0, 80, 12), HZD_TEXT("报警"));
    assert_event(press("\n"), HZD_UI_CHANGED, &check.widget);
    assert_same_area(end_update().drawn, hzd_area(0, 0, 16, 12));
    assert_true(check.checked);
    assert_glass(0, 6, "6666.6..6...666.6");
    assert_draws_nothing(hzd_check_set(&check, true));
    press("\n");
    assert_glass(0, 6, "6666.6666666666.6");
}

static void radio_selects_only_on_enter(void **state)
{
    (void)state;
    start_shown(ON_COLOUR);
    hzd_radio_init(&radio, &ui, hzd_area(0, 0, 90, 48), HZD_TEXT("一\r\n二\r\n三\r\n"));
    add_other();
    assert_draws_on(press("v"), 0, 0, 90, 32);
    assert_int_equal(radio.selected, 0);
    assert_event(press("v\n"), HZD_UI_CHANGED, &radio.widget);
    assert_same_area(end_update().drawn, hzd_area(0, 0, 16, 48));
    assert_int_equal(radio.selected, 2);
    assert_event(press("\n"), HZD_UI_NOTHING, NULL);
    press("v");
    assert_ptr_equal(ui.focus, &other.widget);
    assert_glass(3, 7, ".3..........3.");
    assert_glass(3, 39, ".3..333333..3.");
    assert_draws_nothing(hzd_radio_set(&radio, 3));

    hzd_radio_init(&radio, &ui, hzd_area(0, 0, 90, 47), HZD_TEXT("一\n二\n三"));
    assert_draws_on(hzd_radio_set(&radio, 1), 0, 0, 46, 47);
}

static void slider_moves_by_steps_and_back_restores_it(void **state)
{
    (void)state;
    start_shown(ON_COLOUR);
    hzd_slider_init(&slider, &ui, hzd_area(0, 0, 24, 12), -50, 50, 20);
    assert_event(press("<"), HZD_UI_NOTHING, NULL);
    assert_event(press(">>"), HZD_UI_CHANGED, &slider.widget);
    assert_same_area(end_update().drawn, hzd_area(5, 3, 10, 6));
    assert_glass(0, 0, "666666666666666666666666", "666666666666666666666666",
                 "66....................66", "66.....77777777.......66", "66.333377777777.......66",
                 "66.333377777777111111.66", "66.333377777777111111.66",
                 "66.333377777777.......66");
    press("^");
    assert_int_equal(slider.range.value, -10);
    press("\n^");
    assert_glass(0, 5, "66.33333366....661111.66");
    assert_event(hzd_ui_turn(&ui, INT16_MAX), HZD_UI_CHANGED, &slider.widget);
    assert_int_equal(slider.range.value, 50);
    assert_event(press("~"), HZD_UI_CHANGED, &slider.widget);
    assert_int_equal(slider.range.value, -10);
    assert_event(press("\nv\n~"), HZD_UI_LEFT, NULL);
    assert_int_equal(slider.range.value, -30);
}

static void progress_is_full_only_at_the_end(void **state)
{
    (void)state;
    start_shown(ON_COLOUR);
    hzd_progress_init(&progress, &ui, hzd_area(0, 0, 14, 5), INT16_MIN, INT16_MAX);
    assert_draws_on(hzd_progress_set(&progress, 0), 2, 2, 5, 1);
    assert_glass(0, 0, "11111111111111", "1............1", "1.33333......1", "1............1",
                 "11111111111111");
    assert_draws_nothing(hzd_progress_set(&progress, 1));
    hzd_progress_set(&progress, INT16_MAX - 1);
    assert_glass(0, 2, "1.333333333..1");
    assert_draws_on(hzd_progress_set(&progress, INT16_MAX), 11, 2, 1, 1);

    hzd_progress_init(&progress, &ui, hzd_area(0, 0, 5, 8), 0, 4);
    end_update();
    hzd_progress_set(&progress, 1);
    assert_glass(0, 3, "1...1.", "1...1.", "1.3.1.", "1...1.", "11111.");
}

static void level_lights_segments_by_zone(void **state)
{
    (void)state;
    start_shown(ON_COLOUR);
    hzd_level_init(&level, &ui, hzd_area(0, 0, 30, 3), 0, 50);
    hzd_level_set_zones(&level, 20, 30);
    assert_draws_on(hzd_level_set(&level, 29), 0, 0, 12, 3);
    assert_glass(0, 0, "2222..2222..1111..1111..1111...");
    assert_draws_on(hzd_level_set(&level, 40), 12, 0, 12, 3);
    assert_glass(0, 0, "2222..2222..6666..4444..1111...");
    hzd_level_set(&level, 999);
    assert_int_equal(level.range.value, 50);

    start_shown(ON_T6963C);
    hzd_level_init(&level, &ui, hzd_area(0, 0, 16, 3), 0, 3);
    end_update();
    hzd_level_set(&level, 1);
    assert_glass(0, 0, "7777............", "7777....7.....7.", "7777............");
}

static unsigned items_asked;

static hzd_string_t numbered(const hzd_list_t *asking, uint16_t index)
{
    static char text[8];

    assert_ptr_equal(asking, &list);
    items_asked++;
    snprintf(text, sizeof text, "%d", index);
    return hzd_utf8(text);
}

static void assert_row(int16_t row, const char *text, hzd_colour_t ink, hzd_colour_t paper)
{
    const int16_t y = (int16_t)(2 + 16 * row);

    hzd_text(expect(paper), &rig.font, 14, y, text, ink, paper);
    assert_as_expected(hzd_area(14, y, 60, 16));
}

static void list_is_entered_and_repaints_two_rows_until_it_scrolls(void **state)
{
    (void)state;
    start_shown(ON_COLOUR);
    hzd_list_init(&list, &ui, hzd_area(0, 0, 80, 52), HZD_TEXT("一\n二\n三\n四\n五"));
    add_other();
    assert_row(0, "一", HZD_CYAN, HZD_BLACK);
    press("v");
    assert_ptr_equal(ui.focus, &other.widget);
    assert_event(press("v\nv"), HZD_UI_CHANGED, &list.widget);
    assert_same_area(end_update().drawn, hzd_area(2, 2, 72, 32));
    press("vv");
    assert_row(0, "二", HZD_WHITE, HZD_BLACK);
    assert_row(2, "四", HZD_BLACK, HZD_YELLOW);
    assert_event(press("vv"), HZD_UI_NOTHING, NULL);
    assert_glass(74, 21, "....66", ".33366");
    assert_event(press("^\n"), HZD_UI_ACTION, &list.widget);
    assert_int_equal(list.selected, 3);
    assert_row(1, "四", HZD_CYAN, HZD_BLACK);
    assert_event(press("\n<~"), HZD_UI_NOTHING, NULL);
    assert_int_equal(list.selected, 0);
}

static void long_list_asks_only_for_what_it_shows(void **state)
{
    (void)state;
    start_shown(ON_COLOUR);
    hzd_list_init(&list, &ui, hzd_area(0, 0, 80, 52), hzd_utf8(NULL));
    assert_event(press("\n"), HZD_UI_NOTHING, NULL);
    hzd_list_set_source(&list, numbered, UINT16_MAX);
    end_update();
    items_asked = 0;
    hzd_list_set(&list, UINT16_MAX);
    assert_int_equal(items_asked, 3);
    assert_row(2, "65534", HZD_BLACK, HZD_YELLOW);
    press("\t\tv");
    assert_int_equal(list.selected, 4);
    assert_event(press("\n"), HZD_UI_ACTION, &list.widget);
    assert_event(press("~"), HZD_UI_LEFT, NULL);
    hzd_list_set_source(&list, numbered, 2);
    assert_int_equal(list.selected, 1);
    assert_row(0, "0", HZD_WHITE, HZD_BLACK);
    assert_row(2, "", HZD_WHITE, HZD_BLACK);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(button_is_round_and_takes_the_focus_colours),
        RIG_TEST(monochrome_button_is_an_outline_whatever_its_tone),
        RIG_TEST(focus_passes_what_is_off_the_panel_or_has_no_area),
        RIG_TEST(focus_goes_round_and_passes_what_cannot_take_it),
        RIG_TEST(widgets_of_a_page_that_is_hidden_or_started_afresh_draw_nothing),
        RIG_TEST(check_box_repaints_only_its_mark),
        RIG_TEST(radio_selects_only_on_enter),
        RIG_TEST(slider_moves_by_steps_and_back_restores_it),
        RIG_TEST(progress_is_full_only_at_the_end),
        RIG_TEST(level_lights_segments_by_zone),
        RIG_TEST(list_is_entered_and_repaints_two_rows_until_it_scrolls),
        RIG_TEST(long_list_asks_only_for_what_it_shows),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
