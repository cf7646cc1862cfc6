/* The first page: the readings as they come. */
#include "wellhead.h"

enum {
    COLUMNS = 200
};

static hzd_dial_t dial;
static hzd_label_t dial_name, state;
static hzd_value_t temperature;
static hzd_button_t to_history, to_settings;

static const hzd_dial_zone_t zones[] = {{0, 800, HZD_TONE_GOOD},
                                        {800, 1000, HZD_TONE_WARNING},
                                        {1000, MOST_TEMPERATURE, HZD_TONE_ALARM}};
static const hzd_dial_style_t dial_style = {
    .scale = {.to = MOST_TEMPERATURE, .divisions = 6, .decimals = 1},
    .zones = zones,
    .zone_count = 3};

static void show_readings(void)
{
    hzd_string_t text = HZD_TEXT("● 运行正常");
    const bool is_alarm = alarm_is_on(&text);

    gauges_set(readings);
    hzd_dial_set(&dial, readings[TEMPERATURE]);
    hzd_value_set_sample(&temperature, readings[TEMPERATURE]);
    hzd_widget_set_tone(&state.widget, is_alarm ? HZD_TONE_ALARM : HZD_TONE_GOOD);
    hzd_label_set(&state, text);
}

static void open(void)
{
    frame_begin_page();
    frame_add_title(HZD_TEXT("井口压力监测仪"));
    frame_set_clock(samples_taken);
    gauges_add();
    gauges_add_chart(COLUMNS);
    hzd_dial_init(&dial, &ui, hzd_area(225, 102, 92, 80), &dial_style);
    hzd_label_init(&dial_name, &ui, hzd_area(226, 185, 32, 16), HZD_TEXT("井温"));
    hzd_value_init(&temperature, &ui, hzd_area(258, 185, 60, 16), 1, HZD_TEXT("℃"));
    hzd_label_init(&state, &ui, hzd_area(3, 218, 102, 20), hzd_utf8(NULL));
    hzd_widget_set_align(&state.widget, HZD_ALIGN_CENTRE);
    hzd_button_init(&to_history, &ui, hzd_area(109, 218, 102, 20), HZD_TEXT("历史曲线"));
    hzd_button_init(&to_settings, &ui, hzd_area(215, 218, 102, 20), HZD_TEXT("参数设置"));
    show_readings();
    hzd_ui_show(&ui);
}

static const page_t *take_key(hzd_key_t key)
{
    const hzd_ui_event_t event = hzd_ui_key(&ui, key);

    if (event.type != HZD_UI_ACTION) {
        return &live_page;
    }
    return event.widget == &to_history.widget ? &history_page : &settings_page;
}

static void take_sample(void)
{
    gauges_plot_more(readings);
    show_readings();
    if (samples_taken % SAMPLES_A_SECOND == 0) {
        frame_set_clock(samples_taken);
    }
}

const page_t live_page = {open, take_key, take_sample};
