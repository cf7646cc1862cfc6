/* Three heaters warming up, and a dial, on 192x64 dots. Neither widget needs a font. */
#include <hzd/chart.h>
#include <hzd/ks0108.h>

enum {
    HEATERS = 3
};

static const hzd_chart_style_t chart_style = {
    .y = {.from = 0, .to = 1200, .divisions = 2, .decimals = 1},
    .x = {.from = 0, .to = 10, .divisions = 2},
    .traces = HEATERS,
};

static const hzd_dial_zone_t zones[] = {{600, 900, HZD_TONE_WARNING}, {900, 1200, HZD_TONE_ALARM}};

static const hzd_dial_style_t dial_style = {
    .scale = {.from = 0, .to = 1200, .divisions = 4, .unlabelled = true},
    .zones = zones,
    .zone_count = 2,
};

int main(void)
{
    static uint8_t samples[HZD_CHART_BYTES(124, HEATERS)];
    static hzd_canvas_t screen;
    static hzd_ui_t ui;
    static hzd_chart_t chart;
    static hzd_dial_t dial;
    const int16_t targets[HEATERS] = {1100, 820, 450};
    int16_t temperatures[HEATERS] = {200, 150, 100};

    hzd_ks0108_init(&screen);
    hzd_ui_init(&ui, &screen, NULL, &hzd_monochrome_theme);
    hzd_chart_init(&chart, &ui, hzd_area(0, 0, 124, 64), &chart_style, samples, sizeof samples);
    hzd_dial_init(&dial, &ui, hzd_area(131, 0, 61, 64), &dial_style);
    hzd_ui_show(&ui);

    for (uint8_t count = 0; count < 90; count++) {
        for (uint8_t heater = 0; heater < HEATERS; heater++) {
            temperatures[heater] += (targets[heater] - temperatures[heater]) / 24;
        }
        hzd_chart_add(&chart, temperatures);
        hzd_dial_set(&dial, temperatures[0]);
    }
    return 0;
}
