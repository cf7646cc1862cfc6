/* The chart's and the dial's workloads on the colour board, marked as in bench.c. */
#include <hzd/chart.h>
#include <hzd/draw.h>
#include <hzd/memory.h>
#include <hzd/yd2502.h>

#include "workload.h"

enum {
    WIDTH = 256,
    HEIGHT = 128,
    TRACES = 3,
    FULL_SCALE = 1000,
    HISTORY_STEP = 256
};

static hzd_chart_style_t style = {
    .y = {.from = 0, .to = FULL_SCALE, .divisions = 5, .decimals = 1},
    .x = {.from = 0, .to = 60, .divisions = 6},
    .traces = TRACES,
    .tones = {HZD_TONE_ACCENT, HZD_TONE_WARNING, HZD_TONE_GOOD, HZD_TONE_NORMAL},
};

static const hzd_chart_limit_t limits[HZD_MOST_LIMITS] = {
    {110, HZD_TONE_ALARM}, {230, HZD_TONE_WARNING}, {770, HZD_TONE_WARNING}, {890, HZD_TONE_ALARM}};

static const hzd_dial_zone_t zones[] = {
    {0, 600, HZD_TONE_GOOD}, {600, 800, HZD_TONE_WARNING}, {800, FULL_SCALE, HZD_TONE_ALARM}};

static const hzd_dial_style_t dial_style = {
    .scale = {.from = 0, .to = FULL_SCALE, .divisions = 5, .decimals = 1},
    .zones = zones,
    .zone_count = 3,
};

static hzd_canvas_t screen;
static hzd_font_t font;
static hzd_ui_t ui;
static hzd_chart_t chart;
static hzd_dial_t dial;
static hzd_history_t history;
static int16_t values[HZD_MOST_TRACES];

static void add(void)
{
    hzd_chart_add(&chart, values);
}

static void show(void)
{
    hzd_ui_show(&ui);
}

static void load_history(void)
{
    hzd_chart_load_history(&chart, &history, 0, HISTORY_STEP);
}

static void draw_uprights(void)
{
    for (int16_t x = 0; x < 8; x++) {
        hzd_line(&screen, x, 0, x, 239, HZD_WHITE);
    }
}

static void move_needle(void)
{
    hzd_dial_set(&dial, values[0]);
}

static void start_page(hzd_rect_t area)
{
    hzd_set_clip(&screen, area);
    hzd_ui_init(&ui, &screen, &font, &hzd_colour_theme);
}

static void start_chart(hzd_chart_mode_t mode)
{
    static uint8_t samples[HZD_CHART_BYTES(WIDTH, HZD_MOST_TRACES)];
    const hzd_rect_t area = {32, 56, WIDTH, HEIGHT};

    style.mode = mode;
    start_page(area);
    hzd_chart_init(&chart, &ui, area, &style, samples, sizeof samples);
}

/* Triangle waves that cross one another, of about 1, 2 and 3 rows a sample. */
static void take_waves(uint16_t time)
{
    for (uint8_t trace = 0; trace < TRACES; trace++) {
        const int16_t phase =
            (int16_t)((time * 9U * (trace + 1U) + 300U * trace) % (2 * FULL_SCALE));

        values[trace] = (int16_t)(phase < FULL_SCALE ? phase : 2 * FULL_SCALE - phase);
    }
}

/* The same, but the first trace jumps between the ends of the scale. */
static void take_steps(uint16_t time)
{
    take_waves(time);
    values[0] = time / 13 % 2 != 0 ? FULL_SCALE : 0;
}

static void take_jumps(uint16_t time)
{
    for (uint8_t trace = 0; trace < TRACES; trace++) {
        values[trace] = (time + trace) % 2 != 0 ? FULL_SCALE : 0;
    }
}

static void take_noise(uint16_t time)
{
    static uint16_t noise;

    for (uint8_t trace = 0; trace < HZD_MOST_TRACES; trace++) {
        noise = noise * 25173U + 13849U + time;
        values[trace] = (int16_t)((noise >> 4) % (FULL_SCALE + 1));
    }
}

static void fill_chart(hzd_chart_mode_t mode, void (*take)(uint16_t time))
{
    start_chart(mode);
    for (uint16_t time = 0; time != chart.columns; time++) {
        take(time);
        add();
    }
}

/* Marks every sample of a whole sweep, which goes over another. */
static void measure_sweep(uint8_t number, void (*take)(uint16_t time))
{
    fill_chart(HZD_CHART_SWEEP, take);
    show();
    for (uint16_t time = 0; time != chart.columns; time++) {
        take((uint16_t)(chart.columns + time));
        measure(number, add);
    }
}

static void measure_history(void)
{
    hzd_history_init(&history, HZD_SRAM_FIRST_FREE, HZD_CHIP_BYTES - HZD_SRAM_FIRST_FREE, TRACES);
    for (uint16_t column = 0; column != chart.columns; column++) {
        take_waves(column);
        for (uint16_t count = HISTORY_STEP; count != 0; count--) {
            hzd_history_add(&history, values);
        }
    }
    measure(10, load_history);
}

static void measure_dial(void)
{
    const hzd_rect_t area = {32, 56, 121, 96};

    hzd_clear(&screen, HZD_BLACK);
    start_page(area);
    hzd_dial_init(&dial, &ui, area, &dial_style);
    hzd_dial_set(&dial, 0);
    measure(6, show);
    for (values[0] = 10; values[0] <= FULL_SCALE; values[0] = (int16_t)(values[0] + 10)) {
        measure(7, move_needle);
    }
    for (uint8_t move = 0; move < 20; move++) {
        values[0] = step(values[0], 430, FULL_SCALE);
        measure(8, move_needle);
    }
}

int main(void)
{
    hzd_yd2502_init(&screen);
    hzd_rom_font_open(&font);
    measure(13, draw_uprights);

    fill_chart(HZD_CHART_SCROLL, take_waves);
    measure(5, show);
    take_waves(chart.columns);
    measure(4, add);
    measure_history();
    measure_sweep(1, take_waves);
    measure_sweep(2, take_steps);
    measure_sweep(3, take_jumps);
    style.traces = HZD_MOST_TRACES;
    measure_sweep(9, take_noise);
    style.limits = limits;
    style.limit_count = HZD_MOST_LIMITS;
    style.traces = TRACES;
    measure_sweep(11, take_steps);
    style.traces = HZD_MOST_TRACES;
    style.y.divisions = style.x.divisions = HZD_MOST_DIVISIONS;
    measure_sweep(12, take_noise);
    measure_dial();
    return 0;
}
