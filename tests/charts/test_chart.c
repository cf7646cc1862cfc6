/* What a chart draws, and how little of it. */
#include <hzd/chart.h>

#include "watch.h"

static hzd_chart_t chart;
static hzd_chart_style_t style;
static uint8_t samples[HZD_CHART_BYTES(320, HZD_MOST_TRACES)];

static void show_chart(screen_kind_t kind, int16_t width, int16_t height)
{
    start_page(kind);
    hzd_chart_init(&chart, &ui, hzd_area(0, 0, width, height), &style, samples, sizeof samples);
    hzd_ui_show(&ui);
    end_update();
}

static void add(int first, int second)
{
    hzd_chart_add(&chart, (const int16_t[]){(int16_t)first, (int16_t)second});
    end_update();
}

/* The plot is 16 by 9 from (3, 0), and a value is its height. */
static void show_small(hzd_chart_mode_t mode)
{
    style = (hzd_chart_style_t){.y = {0, 8, 2, .unlabelled = true},
                                .x = {.divisions = 3},
                                .mode = mode,
                                .traces = 2,
                                .tones = {HZD_TONE_GOOD, HZD_TONE_ALARM}};
    show_chart(ON_COLOUR, 19, 12);
}

static void axes_have_ticks_and_fixed_point_labels(void **state)
{
    (void)state;
    style = (hzd_chart_style_t){.y = {-150, 150, 2, 2}, .x = {0, 600, 2, 1}};
    show_chart(ON_COLOUR, 72, 36);
    assert_glass(0, 0, "......7.....77777........................................................",
                 ".....77.....7............................................................",
                 "......7.....7777.........................................................",
                 "......7.........7..77711111111111111111111111111111111111111111111111111.",
                 "......7.........7....7.........................1.......................1.",
                 "......7.....7...7....7.........................1.......................1.",
                 ".....777..7..777.....7.........................1.......................1.",
                 ".....................7.........................1.......................1.",
                 ".....................7.........................1.......................1.",
                 ".....................7.........................1.......................1.",
                 ".....777.....777.....7.........................1.......................1.",
                 "....7...7...7...7....7.........................1.......................1.",
                 "....7...7...7...7....7.........................1.......................1.",
                 "....7...7...7...7..77711111111111111111111111111111111111111111111111111.",
                 "....7...7...7...7....7.........................1.......................1.",
                 "....7...7...7...7....7.........................1.......................1.",
                 ".....777..7..777.....7.........................1.......................1.",
                 ".....................7.........................1.......................1.",
                 ".....................7.........................1.......................1.",
                 ".....................7.........................1.......................1.",
                 ".....................7.........................1.......................1.",
                 "......7.....77777....7.........................1.......................1.",
                 ".....77.....7........7.........................1.......................1.",
                 "......7.....7777.....7.........................1.......................1.",
                 "777...7.........7..77777777777777777777777777777777777777777777777777777.",
                 "......7.........7....7.........................7.......................7.",
                 "......7.....7...7....7.........................7.......................7.",
                 ".....777..7..777.........................................................",
                 ".........................................................................",
                 "....................777....................777...777...........77...777..",
                 "...................7...7..................7...7.7...7.........7....7...7.",
                 "...................7...7......................7.7...7........7.....7...7.",
                 "...................7...7....................77..7...7........7777..7...7.",
                 "...................7...7......................7.7...7........7...7.7...7.",
                 "...................7...7..................7...7.7...7........7...7.7...7.",
                 "....................777....................777...777..........777...777..",
                 ".........................................................................");
}

static void labels_that_would_touch_are_left_out(void **state)
{
    (void)state;
    style = (hzd_chart_style_t){.y = {9, 3, 6}};
    show_chart(ON_COLOUR, 20, 26);
    assert_glass(0, 0, ".777................", "7...7...............", "....7...............",
                 "..77...7771111111111", "....7....7.........1", "7...7....7.........1",
                 ".777...7771111111111", ".........7.........1", ".........7.........1",
                 "..77...7771111111111", ".7.......7.........1", "7........7.........1",
                 "7777...7771111111111", "7...7....7.........1", "7...7....7.........1",
                 ".777...7771111111111", ".........7.........1", ".........7.........1",
                 ".......7771111111111", ".777.....7.........1", "7...7....7.........1",
                 "7...7....7.........1", ".7777..7777777777777", "....7....7.........7",
                 "...7.....7.........7", ".77.................");
}

static void sweep_crosses_wraps_and_restores_the_grid(void **state)
{
    (void)state;
    show_small(HZD_CHART_SWEEP);
    for (int column = 0; column < 10; column++) {
        add(column, column == 7 ? HZD_NO_SAMPLE : column < 3 ? 99 : 2);
    }
    assert_glass(0, 0, "7774441111122111111", "..7...4.1.2..1....1", "..7...4.12...1....1",
                 "..7...4.2....1....1", "7771114211111111111", "..7...2.1....1....1",
                 "..7..24444.441....1", "..7.2...1....1....1", "..72....1....1....1",
                 "7777777777777777777", "..7.....7....7....7", "..7.....7....7....7");
    for (int column = 10; column < 18; column++) {
        add(6, -99);
    }
    assert_glass(0, 0, "7771111111122111111", "..7.....1....2....1", "..722...1....222222",
                 "..7.....1....1....1", "7771111111111111111", "..7.....1....1....1",
                 "..7.....1..441....1", "..7.....1....4....1", "..744...1....444444",
                 "7777777777777777777", "..7.....7....7....7", "..7.....7....7....7");
}

static void scroll_moves_traces_over_a_still_grid(void **state)
{
    (void)state;
    show_small(HZD_CHART_SCROLL);
    for (int count = 0; count < 20; count++) {
        add(count % 7, count < 12 ? 7 : 1);
    }
    assert_glass(0, 0, "7771111111111111111", "..744444444..1....1", "..7..2..1..421....1",
                 "..7.2.2.1..2.2....2", "7772112111241211121", "..7...2.12.4.2..2.1",
                 "..7...2.2..4.2.2..1", "..7...221..44224444", "..7...2.1....2....1",
                 "7777777777777777777", "..7.....7....7....7", "..7.....7....7....7");
}

static void only_what_changes_is_drawn(void **state)
{
    (void)state;
    show_small(HZD_CHART_SWEEP);
    assert_draws_on(hzd_chart_add(&chart, (const int16_t[]){1, 1}), 3, 7, 1, 1);
    assert_draws_on(hzd_chart_add(&chart, (const int16_t[]){5, 3}), 4, 3, 1, 4);

    show_small(HZD_CHART_SCROLL);
    for (int count = 0; count < 16; count++) {
        add(1, 6);
    }
    assert_draws_nothing(hzd_chart_add(&chart, (const int16_t[]){1, 6}));
    assert_draws_on(hzd_chart_add(&chart, (const int16_t[]){1, 7}), 18, 1, 1, 2);
}

static void monochrome_traces_differ_on_every_panel(void **state)
{
    (void)state;
    style = (hzd_chart_style_t){.y = {0, 20, .unlabelled = true}, .traces = 4};
    for (screen_kind_t kind = ON_KS0108; kind <= ON_OWN_PANEL; kind++) {
        show_chart(kind, 43, 24);
        for (int16_t column = 0; column < 33; column++) {
            hzd_chart_add(&chart, (const int16_t[]){18, column < 28 ? 15 : 1, column < 23 ? 12 : 1,
                                                    column < 18 ? 9 : 1});
            end_update();
        }
        assert_glass(0, 0, "7777...7...7...7...7...7...7...7...7...7..7",
                     "..7........................................",
                     "..7777777777777777777777777777777777.......",
                     "..7........................................",
                     "..7.......................................7",
                     "..777777...77777...77777...7777............",
                     "..7........................................",
                     "..7........................................",
                     "..77.7.7.7.7.7.7.7.7.7.7.7.....7..........7",
                     "..7............................7...........",
                     "..7.......................7....7...........",
                     "..77777.7..7777.7..77..........7...........",
                     "..7..................7....7....7..........7",
                     "..7........................................",
                     "..7.......................7................",
                     "..7..................7.....................",
                     "..7.......................7....7..........7",
                     "..7..................7.........7...........",
                     "..7..................7....7....7...........",
                     "..7..................77.7..7777777.7.......",
                     "..7.......................................7",
                     "7777777777777777777777777777777777777777777",
                     "..7.......................................7",
                     "..7.......................................7");
    }
}

static void assert_height(int from, int to, int value)
{
    const double share = from == to ? value > to : (double)(value - from) / (to - from);
    const int height = (int)((share < 0 ? 0 : share > 1 ? 1 : share) * 200 + 0.5 + 1e-9);

    style = (hzd_chart_style_t){.y = {(int16_t)from, (int16_t)to, .unlabelled = true},
                                .tones = {HZD_TONE_GOOD}};
    hzd_chart_init(&chart, &ui, hzd_area(0, 0, 11, 204), &style, samples, sizeof samples);
    assert_draws_on(hzd_chart_add(&chart, (const int16_t[]){(int16_t)value}), 3,
                    (int16_t)(200 - height), 1, 1);
}

static void value_goes_to_the_nearest_row_of_any_scale(void **state)
{
    static const int ends[] = {INT16_MIN, -1000, 0, 3, INT16_MAX};
    static const int values[] = {-32767, -20000, -503, -2, 1, 2, 163, 16465, INT16_MAX};

    (void)state;
    show_small(HZD_CHART_SWEEP);
    for (size_t pair = 0; pair < 25; pair++) {
        for (size_t at = 0; at < sizeof values / sizeof *values; at++) {
            assert_height(ends[pair / 5], ends[pair % 5], values[at]);
        }
    }
}

static void load_takes_the_last_and_clear_removes_them(void **state)
{
    int16_t values[2 * 20];

    (void)state;
    for (size_t at = 0; at < 20; at++) {
        values[2 * at] = (int16_t)(at / 3);
        values[2 * at + 1] = 7;
    }
    show_small(HZD_CHART_SCROLL);
    assert_draws_on(hzd_chart_load(&chart, hzd_in_ram(values), 20), 3, 0, 16, 9);
    assert_glass(0, 0, "7771111111111111111", "..74444444444444444", "..7.....1....1...22",
                 "..7.....1....1222.1", "7771111111122211111", "..7.....222..1....1",
                 "..7..2221....1....1", "..722...1....1....1", "..7.....1....1....1",
                 "7777777777777777777");
    hzd_chart_clear(&chart);
    assert_glass(0, 0, "7771111111111111111", "..7.....1....1....1", "..7.....1....1....1",
                 "..7.....1....1....1", "7771111111111111111", "..7.....1....1....1",
                 "..7.....1....1....1", "..7.....1....1....1", "..7.....1....1....1",
                 "7777777777777777777");
}

static void plot_is_as_wide_as_its_bytes_allow(void **state)
{
    (void)state;
    show_small(HZD_CHART_SWEEP);
    assert_int_equal(chart.columns, 16);
    hzd_chart_init(&chart, &ui, hzd_area(0, 0, 19, 12), &style, samples,
                   HZD_CHART_BYTES(10, 2) + 1);
    assert_int_equal(chart.columns, 10);
    end_update();
    hzd_chart_init(&chart, &ui, hzd_area(0, 0, 19, 12), &style, samples, HZD_CHART_BYTES(7, 2) + 1);
    assert_int_equal(chart.columns, 0);
    assert_draws_nothing(hzd_chart_add(&chart, (const int16_t[]){1, 1}));
    expect(HZD_BLACK);
    assert_as_expected(hzd_area(0, 0, 19, 12));
}

static void limits_lie_between_the_traces_and_the_grid(void **state)
{
    static const hzd_chart_limit_t limits[] = {
        {6, HZD_TONE_WARNING}, {6, HZD_TONE_ACCENT}, {9, HZD_TONE_ACCENT}, {4, HZD_TONE_ACCENT}};

    (void)state;
    show_small(HZD_CHART_SCROLL);
    style.limits = limits;
    style.limit_count = 4;
    hzd_chart_set_style(&chart, &style);
    end_update();
    for (int count = 0; count < 12; count++) {
        add(count == 3 ? 7 : 1, HZD_NO_SAMPLE);
    }
    assert_glass(0, 0, "7771111111111111111", "..7.....1.2..1....1", "..76666666226666666",
                 "..7.....1.22.1....1", "7773333333223333333", "..7.....1.22.1....1",
                 "..7.....1.22.1....1", "..7....222.22222222", "..7.....1....1....1");
    show_chart(ON_KS0108, 19, 12);
    assert_glass(0, 2, "..777..77..77..77..");
}

/* The chart looks like one that has had this style all along, and the ramp up to `last`. */
static void assert_shows_ramp(int first, int last)
{
    static uint8_t other_samples[sizeof samples];
    const hzd_rect_t area = {0, 0, 60, 107};
    hzd_chart_t other;
    hzd_ui_t page;

    hzd_ui_init(&page, expect(HZD_BLACK), NULL, &hzd_colour_theme);
    hzd_chart_init(&other, &page, area, &style, other_samples, sizeof other_samples);
    for (int value = first; value <= last; value++) {
        hzd_chart_add(&other, (const int16_t[]){(int16_t)value, (int16_t)(value % 7 * 9)});
    }
    hzd_ui_show(&page);
    assert_as_expected(area);
}

static void new_style_keeps_the_newest_samples(void **state)
{
    (void)state;
    style = (hzd_chart_style_t){.y = {0, 90}, .mode = HZD_CHART_SCROLL, .traces = 2};
    show_chart(ON_COLOUR, 60, 107);
    const int wide = chart.columns;

    for (int value = 0; value <= 70; value++) {
        add(value, value % 7 * 9);
    }
    style.y = (hzd_scale_t){.from = 75, .to = 0};
    hzd_chart_set_style(&chart, &style);
    assert_int_equal(chart.columns, wide);
    assert_shows_ramp(0, 70);

    style.y = (hzd_scale_t){.from = -10, .to = 80};
    hzd_chart_set_style(&chart, &style);
    const int narrow = chart.columns;

    assert_true(narrow < wide);
    assert_shows_ramp(0, 70);

    style.y.unlabelled = true;
    hzd_chart_set_style(&chart, &style);
    end_update();
    add(71, 9);
    assert_shows_ramp(71 - narrow, 71);

    style.traces = 1;
    hzd_chart_set_style(&chart, &style);
    assert_shows_ramp(1, 0);
}

static void dialog_is_drawn_around_and_then_uncovers_the_present(void **state)
{
    hzd_dialog_t dialog;

    (void)state;
    style = (hzd_chart_style_t){.y = {0, 99, 3}, .mode = HZD_CHART_SCROLL, .traces = 2};
    show_chart(ON_COLOUR, 100, 80);
    hzd_dialog_init(&dialog, &ui, hzd_area(30, 10, 50, 50), hzd_utf8("!"));
    hzd_dialog_use_sram(&dialog, 1);
    hzd_dialog_open(&dialog);
    for (int count = 0; count < 90; count++) {
        end_update();
        add(count, count * 37 % 100);
    }
    assert_as_if_shown_afresh(hzd_area(0, 0, 100, 80));
    hzd_dialog_close(&dialog);
    assert_as_if_shown_afresh(hzd_area(0, 0, 100, 80));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(axes_have_ticks_and_fixed_point_labels),
        RIG_TEST(labels_that_would_touch_are_left_out),
        RIG_TEST(sweep_crosses_wraps_and_restores_the_grid),
        RIG_TEST(scroll_moves_traces_over_a_still_grid),
        RIG_TEST(only_what_changes_is_drawn),
        RIG_TEST(monochrome_traces_differ_on_every_panel),
        RIG_TEST(value_goes_to_the_nearest_row_of_any_scale),
        RIG_TEST(load_takes_the_last_and_clear_removes_them),
        RIG_TEST(plot_is_as_wide_as_its_bytes_allow),
        RIG_TEST(limits_lie_between_the_traces_and_the_grid),
        RIG_TEST(new_style_keeps_the_newest_samples),
        RIG_TEST(dialog_is_drawn_around_and_then_uncovers_the_present),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
