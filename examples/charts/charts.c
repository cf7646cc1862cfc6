/* A pump's pressures on a sweeping chart, their past on a scrolling one, and a dial. */
#include <hzd/chart.h>
#include <hzd/hzd.h>
#include <hzd/yd2502.h>

enum {
    TRACES = 2,
    SAMPLES = 1400,
    TREND_STEP = 7
};

/* Pressures are in tenths of a megapascal. */
static const hzd_chart_style_t live_style = {
    .y = {.from = 0, .to = 400, .divisions = 4, .decimals = 1},
    .x = {.from = 0, .to = 30, .divisions = 6},
    .traces = TRACES,
    .tones = {HZD_TONE_ACCENT, HZD_TONE_WARNING},
};

static const hzd_chart_style_t trend_style = {
    .y = {.from = 0, .to = 400, .divisions = 2, .decimals = 1},
    .x = {.from = -120, .to = 0, .divisions = 4},
    .mode = HZD_CHART_SCROLL,
    .tones = {HZD_TONE_GOOD},
};

static const hzd_dial_zone_t zones[] = {
    {0, 250, HZD_TONE_GOOD}, {250, 330, HZD_TONE_WARNING}, {330, 400, HZD_TONE_ALARM}};

static const hzd_dial_style_t dial_style = {
    .scale = {.from = 0, .to = 400, .divisions = 8, .decimals = 1},
    .zones = zones,
    .zone_count = 3,
};

/* Stands in for two sensors: a spring that each stroke of the pump kicks, and a slow follower. */
static void read_pressures(int16_t pressures[TRACES])
{
    static int16_t time, outlet = 1600, speed, casing = 6400;
    const int16_t load = (int16_t)(time / 140 % 2 != 0 ? 1700 + time : 2100 - time / 2);

    speed = (int16_t)(speed + (load - outlet) / 24 - speed / 9);
    outlet = (int16_t)(outlet + speed);
    casing = (int16_t)(casing + (outlet * 3 - casing) / 40);
    time++;
    pressures[0] = outlet / 10;
    pressures[1] = casing / 60;
}

int main(void)
{
    static uint8_t live_samples[HZD_CHART_BYTES(308, TRACES)];
    static uint8_t trend_samples[HZD_CHART_BYTES(176, 1)];
    static hzd_canvas_t screen;
    static hzd_font_t font;
    static hzd_ui_t ui;
    static hzd_label_t title;
    static hzd_chart_t live, trend;
    static hzd_dial_t dial;
    static hzd_value_t reading;
    static hzd_history_t history;

    hzd_yd2502_init(&screen);
    hzd_rom_font_open(&font);
    hzd_history_init(&history, HZD_SRAM_FIRST_FREE, HZD_PAGE_BYTES, TRACES);

    hzd_ui_init(&ui, &screen, &font, &hzd_colour_theme);
    hzd_label_init(&title, &ui, hzd_area(0, 0, 320, 20), HZD_TEXT("泵压曲线"));
    hzd_widget_set_tone(&title.widget, HZD_TONE_TITLE);
    hzd_chart_init(&live, &ui, hzd_area(4, 25, 308, 108), &live_style, live_samples,
                   sizeof live_samples);
    hzd_chart_init(&trend, &ui, hzd_area(4, 144, 176, 92), &trend_style, trend_samples,
                   sizeof trend_samples);
    hzd_dial_init(&dial, &ui, hzd_area(200, 139, 109, 84), &dial_style);
    hzd_value_init(&reading, &ui, hzd_area(218, 223, 64, 16), 1, HZD_TEXT("MPa"));
    hzd_ui_show(&ui);

    for (uint16_t count = 1; count <= SAMPLES; count++) {
        int16_t pressures[TRACES];

        read_pressures(pressures);
        hzd_history_add(&history, pressures);
        hzd_chart_add(&live, pressures);
        hzd_dial_set(&dial, pressures[0]);
        hzd_value_set(&reading, pressures[0]);
    }
    hzd_chart_load_history(&trend, &history, 0, TREND_STEP);
    return 0;
}
