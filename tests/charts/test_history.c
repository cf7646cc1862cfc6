/* The ring of samples in the SRAM, and loading a chart from it. */
#include <hzd/chart.h>

#include "dice.h"
#include "watch.h"

static hzd_history_t history;

static void add_up_to(int16_t last)
{
    for (int16_t value = 1; value <= last; value++) {
        hzd_history_add(&history, (const int16_t[]){value, (int16_t)-value});
    }
}

static void history_keeps_the_newest_and_stays_in_its_bytes(void **state)
{
    const uint32_t address = 2 * HZD_PAGE_BYTES - 9; /* A sample lies across two pages. */
    uint8_t before[40], after[40];
    int16_t sample[2];

    (void)state;
    hzd_sram_read(address - 8, before, sizeof before);
    assert_int_equal(hzd_history_init(&history, address, 23, 2), HZD_OK);
    assert_int_equal(history.capacity, 5);
    for (int16_t newest = 1; newest <= 12; newest++) {
        hzd_history_add(&history, (const int16_t[]){newest, (int16_t)-newest});
        assert_int_equal(history.count, newest < 5 ? newest : 5);
        for (int age = 0; age < 7; age++) {
            const bool held = age < 5 && age < newest;

            assert_int_equal(hzd_history_get(&history, (uint32_t)age, sample), held);
            assert_true(sample[0] == (held ? newest - age : HZD_NO_SAMPLE));
            assert_true(sample[1] == (held ? age - newest : HZD_NO_SAMPLE));
        }
    }
    assert_false(hzd_history_get(&history, UINT32_MAX, sample));
    hzd_sram_read(address - 8, after, sizeof after);
    assert_memory_equal(before, after, 8);
    assert_memory_equal(before + 28, after + 28, 12);
}

static void history_refuses_what_is_not_free_sram(void **state)
{
    static const struct {
        uint32_t address, bytes;
        uint8_t traces;
    } refused[] = {{HZD_SRAM_FIRST_FREE - 1, 100, 2},
                   {HZD_CHIP_BYTES - 99, 100, 2},
                   {HZD_CHIP_BYTES, 100, 2},
                   {UINT32_MAX, 100, 2},
                   {HZD_SRAM_FIRST_FREE, UINT32_MAX, 2},
                   {HZD_SRAM_FIRST_FREE, 3, 2},
                   {HZD_SRAM_FIRST_FREE, 100, 0},
                   {HZD_SRAM_FIRST_FREE, 100, HZD_MOST_TRACES + 1}};

    (void)state;
    for (size_t at = 0; at < sizeof refused / sizeof *refused; at++) {
        assert_int_equal(
            hzd_history_init(&history, refused[at].address, refused[at].bytes, refused[at].traces),
            HZD_ERROR_RANGE);
        add_up_to(3);
        assert_int_equal(history.count, 0);
    }
    assert_int_equal(
        hzd_history_init(&history, HZD_SRAM_FIRST_FREE, HZD_CHIP_BYTES - HZD_SRAM_FIRST_FREE, 2),
        HZD_OK);
    assert_int_equal(history.capacity, 122880);
}

enum {
    OLDEST = 31
};

/* The columns' newest values are from `first` to `last`. A third trace stays empty. */
static void assert_loads(uint32_t age, uint16_t step, int first, int last)
{
    static const hzd_chart_style_t style = {.y = {-100, 100, .unlabelled = true},
                                            .mode = HZD_CHART_SCROLL,
                                            .traces = 3,
                                            .tones = {HZD_TONE_GOOD, HZD_TONE_ALARM}};
    static uint8_t samples[2][HZD_CHART_BYTES(20, 3)];
    const hzd_rect_t area = {0, 0, 23, 204};
    hzd_chart_t loaded, added;
    hzd_ui_t other;

    start_page(ON_COLOUR);
    hzd_chart_init(&loaded, &ui, area, &style, samples[0], sizeof samples[0]);
    hzd_chart_add(&loaded, (const int16_t[]){7, 8, 9});
    hzd_ui_show(&ui);
    end_update();
    hzd_chart_load_history(&loaded, &history, age, step);

    hzd_ui_init(&other, expect(HZD_BLACK), NULL, &hzd_colour_theme);
    hzd_chart_init(&added, &other, area, &style, samples[1], sizeof samples[1]);
    hzd_ui_show(&other);
    for (int newest = first; newest <= last; newest += step != 0 ? step : 1) {
        const int oldest = newest - step + 1 > OLDEST ? newest - step + 1 : OLDEST;
        const int value = newest == last || step == 0 ? newest : oldest;

        hzd_chart_add(&added, (const int16_t[]){(int16_t)value, (int16_t)-value, HZD_NO_SAMPLE});
    }
    assert_as_expected(area);
}

static void chart_loads_any_stretch_of_a_history(void **state)
{
    (void)state;
    hzd_history_init(&history, HZD_SRAM_FIRST_FREE, 70 * 4, 2);
    add_up_to(100);
    assert_loads(0, 1, 81, 100);
    assert_loads(5, 0, 76, 95);
    assert_loads(2, 3, 41, 98);
    assert_loads(0, 23, 31, 100);
    assert_loads(69, UINT16_MAX, 31, 31);
    assert_loads(70, 1, 1, 0);
    assert_loads(UINT32_MAX, UINT16_MAX, 1, 0);
}

enum {
    NOISY_SAMPLES = 700,
    NOISY_HELD = 501
};

static int16_t by_age[NOISY_SAMPLES];

/* A flat line with spikes both ways, and stretches that are missing. */
static void record_noise(noise_t *dice)
{
    hzd_history_init(&history, 2 * HZD_PAGE_BYTES - 99, NOISY_HELD * 4, 2);
    for (int age = NOISY_SAMPLES - 1; age >= 0; age--) {
        by_age[age] = (int16_t)(age % 97 > 80     ? HZD_NO_SAMPLE
                                : one_in(dice, 6) ? between(dice, 0, 200)
                                                  : 100);
        hzd_history_add(&history, (const int16_t[]){by_age[age], INT16_MAX});
    }
}

static void extremes_are_those_of_the_values_that_are_held(void **state)
{
    noise_t dice = {1};

    (void)state;
    record_noise(&dice);
    for (int round = 0; round < 400; round++) {
        const int age = between(&dice, 0, NOISY_HELD + 9);
        const uint32_t count = round == 0 ? UINT32_MAX : (uint32_t)between(&dice, 0, round);
        int low = INT16_MAX, high = HZD_NO_SAMPLE;
        int16_t least[2], most[2];

        for (int at = age; at < NOISY_HELD && (uint32_t)(at - age) < count; at++) {
            low = by_age[at] != HZD_NO_SAMPLE && by_age[at] < low ? by_age[at] : low;
            high = by_age[at] > high ? by_age[at] : high;
        }
        hzd_history_extremes(&history, (uint32_t)age, count, least, most);
        assert_true(most[0] == high && least[0] == (high == HZD_NO_SAMPLE ? high : low));
        assert_true(least[1] == (count != 0 && age < NOISY_HELD ? INT16_MAX : HZD_NO_SAMPLE));
    }
}

/* A line between two columns is drawn in the right one, so three may have a value. */
static void zooming_out_loses_no_peak_and_no_dip(void **state)
{
    static const hzd_chart_style_t style = {
        .y = {0, 200, .unlabelled = true}, .mode = HZD_CHART_SCROLL, .tones = {HZD_TONE_GOOD}};
    static uint8_t samples[HZD_CHART_BYTES(40, 1)];
    noise_t dice = {2};
    hzd_chart_t chart;

    (void)state;
    start_page(ON_COLOUR);
    hzd_chart_init(&chart, &ui, hzd_area(0, 0, 43, 204), &style, samples, sizeof samples);
    hzd_ui_show(&ui);
    for (uint16_t step = 1; step <= 12; step++) {
        record_noise(&dice);
        end_update();
        hzd_chart_load_history(&chart, &history, 0, step);
        end_update();
        for (int age = 0; age < 39 * step; age++) {
            const int x = 42 - age / step;
            const int y = 200 - by_age[age];

            assert_true(by_age[age] == HZD_NO_SAMPLE || glass(x - 1, y) == HZD_GREEN ||
                        glass(x, y) == HZD_GREEN || glass(x + 1, y) == HZD_GREEN);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(history_keeps_the_newest_and_stays_in_its_bytes),
        RIG_TEST(history_refuses_what_is_not_free_sram),
        RIG_TEST(chart_loads_any_stretch_of_a_history),
        RIG_TEST(extremes_are_those_of_the_values_that_are_held),
        RIG_TEST(zooming_out_loses_no_peak_and_no_dip),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
