/* What the parts of the wellhead monitor share. */
#ifndef WELLHEAD_H
#define WELLHEAD_H

#include <hzd/chart.h>
#include <hzd/memory.h>

/* A sample, in tenths of an MPa or a degree. The chart and the history take all but the last. */
enum {
    TUBING,
    CASING,
    FLOWLINE,
    TEMPERATURE,
    SENSORS,
    PRESSURES = TEMPERATURE
};

enum {
    MOST_PRESSURE = 250,
    MOST_TEMPERATURE = 1200,
    SAMPLES_A_SECOND = 10,
    MOST_COLUMNS = 280,
    DIALOG_SRAM_PAGE = 15 /* The history has the pages below it. */
};

/* A page is built as it opens, so all can use the same widgets' RAM. */
typedef struct page {
    void (*open)(void);
    const struct page *(*key)(hzd_key_t key); /* Gives the page to be on afterwards. */
    void (*sample)(void);                     /* May be NULL. */
} page_t;

extern const page_t live_page, history_page, settings_page;

/* sensors.c. A sensor whose wire is broken reads HZD_NO_SAMPLE. */
extern int16_t readings[SENSORS];
extern uint32_t samples_taken;
extern hzd_history_t history;
void sensors_start(void);
bool sensors_take_sample(void);

/* settings.c */
extern struct settings {
    int16_t limits[PRESSURES];
    int8_t offsets[PRESSURES];
    uint8_t hysteresis, smoothing;
    bool alarm_latches;
} settings;
void settings_load(void);

/* alarm.c */
bool alarm_is_on(hzd_string_t *cause);
void alarm_check(void);

/* frame.c */
extern hzd_canvas_t screen;
extern hzd_font_t font, small_font, digits;
extern hzd_ui_t ui;
void frame_start(void);
void frame_begin_page(void);
void frame_add_title(hzd_string_t text);
void frame_add_hint(hzd_string_t text);
void frame_set_clock(uint32_t samples);

/* gauges.c */
void gauges_add(void);
void gauges_set(const int16_t *sample);
void gauges_add_chart(uint16_t columns);
void gauges_plot(uint16_t step, uint32_t age);
void gauges_plot_more(const int16_t *sample);

#endif
