/* The row of three pressures in large digits, and the chart of them below it. */
#include "wellhead.h"

enum {
    CARD_PITCH = 106,
    CHART_TOP = 100,
    CHART_HEIGHT = 114,
    COLUMNS_A_DIVISION = 40
};

static struct gauge {
    hzd_group_t card;
    hzd_label_t name, unit;
    hzd_value_t value;
    hzd_level_t level;
} gauges[PRESSURES];

static hzd_chart_t chart;
static hzd_label_t time_unit;
static hzd_chart_limit_t limit = {.tone = HZD_TONE_ALARM};
static hzd_chart_style_t style = {
    .y = {.to = MOST_PRESSURE, .divisions = 5, .decimals = 1},
    .mode = HZD_CHART_SCROLL,
    .traces = PRESSURES,
    .tones = {HZD_TONE_WARNING, HZD_TONE_ACCENT, HZD_TONE_GOOD},
    .limits = &limit,
    .limit_count = 1,
};

void gauges_add(void)
{
    const hzd_string_t names[] = {HZD_TEXT("油压"), HZD_TEXT("套压"), HZD_TEXT("回压")};

    for (uint8_t i = 0; i < PRESSURES; i++) {
        struct gauge *gauge = &gauges[i];
        const int16_t x = 10 + i * CARD_PITCH;

        hzd_group_init(&gauge->card, &ui, hzd_area(x - 7, 28, 102, 67), hzd_utf8(NULL));
        hzd_label_init(&gauge->name, &ui, hzd_area(x, 32, 32, 16), names[i]);
        hzd_widget_set_tone(&gauge->name.widget, style.tones[i]);
        hzd_label_init(&gauge->unit, &ui, hzd_area(x + 70, 34, 18, 12), HZD_TEXT("MPa"));
        hzd_widget_set_font(&gauge->unit.widget, &small_font, 1);
        hzd_value_init(&gauge->value, &ui, hzd_area(x, 49, 88, 34), 1, hzd_utf8(NULL));
        hzd_widget_set_font(&gauge->value.widget, &digits, 2);
        hzd_widget_set_align(&gauge->value.widget, HZD_ALIGN_CENTRE);
        hzd_level_init(&gauge->level, &ui, hzd_area(x, 85, 88, 5), 0, MOST_PRESSURE);
        hzd_widget_set_tone(&gauge->level.widget, style.tones[i]);
        hzd_level_set_zones(&gauge->level, settings.limits[i], settings.limits[i]);
    }
}

void gauges_set(const int16_t *sample)
{
    for (uint8_t i = 0; i < PRESSURES; i++) {
        const bool is_high = sample[i] > settings.limits[i];

        hzd_widget_set_tone(&gauges[i].value.widget, is_high ? HZD_TONE_ALARM : style.tones[i]);
        hzd_value_set_sample(&gauges[i].value, sample[i]);
        hzd_level_set(&gauges[i].level, sample[i]);
    }
}

static int16_t start_time(uint16_t columns, uint16_t step)
{
    return -(int16_t)(columns / SAMPLES_A_SECOND * step);
}

void gauges_add_chart(uint16_t columns)
{
    static uint8_t samples[HZD_CHART_BYTES(MOST_COLUMNS, PRESSURES)];
    const int16_t width = (int16_t)columns + 16;

    limit.value = settings.limits[TUBING];
    style.x.from = start_time(columns, 1);
    style.x.divisions = (uint8_t)(columns / COLUMNS_A_DIVISION);
    hzd_chart_init(&chart, &ui, hzd_area(3, CHART_TOP, width, CHART_HEIGHT), &style, samples,
                   HZD_CHART_BYTES(columns, PRESSURES));
    hzd_chart_load_history(&chart, &history, 0, 1);
    hzd_label_init(&time_unit, &ui, hzd_area(width + 5, 204, 6, 12), HZD_TEXT("s"));
    hzd_widget_set_font(&time_unit.widget, &small_font, 1);
}

void gauges_plot(uint16_t step, uint32_t age)
{
    const int16_t start = start_time(chart.columns, step);

    hzd_chart_load_history(&chart, &history, age, step);
    if (style.x.from != start) {
        style.x.from = start;
        hzd_chart_set_style(&chart, &style);
    }
}

void gauges_plot_more(const int16_t *sample)
{
    hzd_chart_add(&chart, sample);
}
