/* The row of three pressures in large digits, and the chart of them below it. */
#include "wellhead.h"

#include <hzd/draw.h>

enum {
    CARD_PITCH = 106,
    CHART_TOP = 100,
    CHART_HEIGHT = 114,
    COLUMNS_A_DIVISION = 40
};

static struct gauge {
    hzd_label_t name, unit;
    hzd_value_t value;
    hzd_level_t level;
} gauges[PRESSURES];

static hzd_chart_t chart;
static hzd_label_t time_unit;
static hzd_chart_style_t style = {
    .y = {.to = MOST_PRESSURE, .divisions = 5, .decimals = 1},
    .mode = HZD_CHART_SCROLL,
    .traces = TRACES,
    .tones = {HZD_TONE_WARNING, HZD_TONE_ACCENT, HZD_TONE_GOOD, HZD_TONE_ALARM},
};

void gauges_add(void)
{
    const hzd_string_t names[] = {HZD_TEXT("油压"), HZD_TEXT("套压"), HZD_TEXT("回压")};

    for (uint8_t i = 0; i < PRESSURES; i++) {
        struct gauge *gauge = &gauges[i];
        const int16_t x = 10 + i * CARD_PITCH;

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

void gauges_outline(void)
{
    for (uint8_t i = 0; i < PRESSURES; i++) {
        hzd_round_rect(&screen, hzd_area(3 + i * CARD_PITCH, 28, 102, 67), 4,
                       hzd_colour_theme.frame);
    }
}

void gauges_set(const int16_t *sample)
{
    for (uint8_t i = 0; i < PRESSURES; i++) {
        const bool is_high = sample[i] > settings.limits[i];

        hzd_widget_set_tone(&gauges[i].value.widget, is_high ? HZD_TONE_ALARM : style.tones[i]);
        hzd_value_set(&gauges[i].value, value_of(sample[i]));
        hzd_level_set(&gauges[i].level, sample[i]);
    }
}

void gauges_plot(uint16_t columns, uint16_t step, uint32_t age)
{
    static uint8_t samples[HZD_CHART_BYTES(MOST_COLUMNS, TRACES)];
    const int16_t width = (int16_t)columns + 16;

    style.x.from = -(int16_t)(columns / SAMPLES_A_SECOND * step);
    style.x.divisions = (uint8_t)(columns / COLUMNS_A_DIVISION);
    hzd_chart_init(&chart, &ui, hzd_area(3, CHART_TOP, width, CHART_HEIGHT), &style, samples,
                   HZD_CHART_BYTES(columns, TRACES));
    hzd_chart_load_history(&chart, &history, age, step);
    hzd_label_init(&time_unit, &ui, hzd_area(width + 5, 204, 6, 12), HZD_TEXT("s"));
    hzd_widget_set_font(&time_unit.widget, &small_font, 1);
}

/* A chart starts empty. Building it unseen keeps it from blinking. */
void gauges_replot(uint16_t columns, uint16_t step, uint32_t age)
{
    hzd_ui_hide(&ui);
    gauges_plot(columns, step, age);
    hzd_set_clip(&screen, hzd_area(0, CHART_TOP, screen.width, CHART_HEIGHT));
    hzd_ui_show(&ui);
    hzd_reset_clip(&screen);
}

void gauges_plot_more(const int16_t *sample)
{
    hzd_chart_add(&chart, sample);
}
