/* The past, from the SRAM. The clock and the readings are those at the chart's right edge. */
#include "wellhead.h"

enum {
    STRIDE_COLUMNS = 40,
    LONGEST_STEP = 256 /* Then two hours are on show. */
};

static uint32_t age;  /* Of the right edge, in samples. */
static uint16_t step; /* The samples to a column. */

static void show_edge(void)
{
    int16_t sample[PRESSURES];

    hzd_history_get(&history, age, sample);
    gauges_set(sample);
    frame_set_clock(samples_taken - age);
}

static void open(void)
{
    age = 0;
    step = 1;
    frame_begin_page();
    frame_add_title(HZD_TEXT("历史曲线"));
    gauges_add();
    gauges_add_chart(MOST_COLUMNS);
    frame_add_hint(HZD_TEXT("←→ 移动    ↑↓ 缩放    Esc 返回"));
    show_edge();
    hzd_ui_show(&ui);
}

static const page_t *take_key(hzd_key_t key)
{
    const uint16_t stride = STRIDE_COLUMNS * step;

    if (key == HZD_KEY_BACK) {
        return &live_page;
    }
    if (key == HZD_KEY_LEFT && age + stride < history.count) {
        age += stride;
    } else if (key == HZD_KEY_RIGHT) {
        age = age > stride ? age - stride : 0;
    } else if (key == HZD_KEY_UP && step > 1) {
        step /= 2;
    } else if (key == HZD_KEY_DOWN && step < LONGEST_STEP) {
        step *= 2;
    }
    gauges_plot(step, age);
    show_edge();
    return &history_page;
}

/* The view stays where it is while recording goes on. */
static void take_sample(void)
{
    age++;
}

const page_t history_page = {open, take_key, take_sample};
