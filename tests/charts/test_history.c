/* The ring of samples in the SRAM, and loading a chart from it. */
#include <hzd/chart.h>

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

/* Loading draws what adding the values from `first` to `last` does. A third trace stays empty. */
static void assert_loads(uint32_t age, uint16_t step, int first, int last)
{
    static const hzd_chart_style_t style = {.y = {-100, 100, .unlabelled = true},
                                            .mode = HZD_CHART_SCROLL,
                                            .traces = 3,
                                            .tones = {HZD_TONE_GOOD, HZD_TONE_ALARM}};
    static uint8_t samples[2][3 * 20];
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
    for (int value = first; value <= last; value += step != 0 ? step : 1) {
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

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(history_keeps_the_newest_and_stays_in_its_bytes),
        RIG_TEST(history_refuses_what_is_not_free_sram),
        RIG_TEST(chart_loads_any_stretch_of_a_history),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
