/* A pump's control panel. Each build has a layout.h, which names the panel and places the parts. */
#include <hzd/widget.h>

#include "tick.h"

#include <layout.h>

enum {
    FULL_SCALE = 2500, /* 25.00 MPa */
    BATCH = 6000,
    MEASURE_EVERY_MS = 100
};

static hzd_canvas_t screen;
static hzd_font_t font;
static hzd_ui_t ui;

static hzd_label_t title, pressure_name, speed_name, limit_name, well_name, batch_name;
static hzd_value_t pressure;
static hzd_level_t meter;
static hzd_slider_t speed;
static hzd_radio_t mode;
static hzd_number_edit_t limit;
static hzd_check_t guard;
static hzd_text_edit_t well;
static hzd_list_t recipe;
static hzd_progress_t batch;
static hzd_button_t start, stop, ignore;
static hzd_dialog_t alarm;

static char well_number[10] = "DQ-17";
static bool running;

static void set_limit(int16_t most)
{
    hzd_number_edit_set(&limit, most);
    hzd_level_set_zones(&meter, most - most / 4, most);
}

static void set_running(bool on)
{
    running = on;
    hzd_button_set(&start, on ? HZD_TEXT("停止") : HZD_TEXT("启动"));
}

/* The focus visits the widgets in this order. */
static void build_page(void)
{
    hzd_label_init(&title, &ui, TITLE, HZD_TEXT("注水泵控制"));
    hzd_widget_set_tone(&title.widget, HZD_TONE_TITLE);

    hzd_label_init(&pressure_name, &ui, PRESSURE_NAME, HZD_TEXT("压力"));
    hzd_value_init(&pressure, &ui, PRESSURE, 2, HZD_TEXT("MPa"));
    hzd_widget_set_font(&pressure.widget, NULL, PRESSURE_SCALE);
    hzd_level_init(&meter, &ui, METER, 0, FULL_SCALE);

    hzd_label_init(&speed_name, &ui, SPEED_NAME, HZD_TEXT("转速"));
    hzd_slider_init(&speed, &ui, SPEED, 0, 100, 5);
    hzd_slider_set(&speed, 40);
    hzd_radio_init(&mode, &ui, MODE, HZD_TEXT("连续\n定量"));

    hzd_label_init(&limit_name, &ui, LIMIT_NAME, HZD_TEXT("上限"));
    hzd_number_edit_init(&limit, &ui, LIMIT, 100, FULL_SCALE, 2);
    set_limit(2000);
    hzd_check_init(&guard, &ui, GUARD, HZD_TEXT("报警"));
    hzd_check_set(&guard, true);

    hzd_label_init(&well_name, &ui, WELL_NAME, HZD_TEXT("井号"));
    hzd_text_edit_init(&well, &ui, WELL, well_number, sizeof well_number);
    hzd_list_init(&recipe, &ui, RECIPE,
                  HZD_TEXT("清水\n污水\n聚合物\n洗井液\n调剖剂\n压裂液\n酸液"));

    hzd_label_init(&batch_name, &ui, BATCH_NAME, HZD_TEXT("进度"));
    hzd_progress_init(&batch, &ui, PROGRESS, 0, BATCH);
    hzd_button_init(&start, &ui, START, HZD_TEXT("启动"));

    hzd_dialog_init(&alarm, &ui, ALARM, HZD_TEXT("报警\n压力超过上限"));
    hzd_widget_set_tone(&alarm.widget, HZD_TONE_ALARM);
    hzd_dialog_add_button(&alarm, &stop, HZD_TEXT("停泵"));
    hzd_dialog_add_button(&alarm, &ignore, HZD_TEXT("忽略"));
}

static void handle(hzd_ui_event_t event)
{
    if (event.widget == &start.widget) {
        set_running(!running);
    } else if (event.widget == &stop.widget) {
        set_running(false);
    } else if (event.widget == &limit.widget) {
        set_limit((int16_t)limit.value);
    }
}

/* Stands in for a sensor: the pressure follows the pump's speed. */
static void measure(void)
{
    static int16_t now;
    const int16_t before = now;
    const int16_t flow = running ? speed.range.value : 0;

    now += (flow * (FULL_SCALE / 100) - now) / 4;
    hzd_value_set(&pressure, now);
    hzd_level_set(&meter, now);
    hzd_progress_set(&batch, (batch.range.value + flow) % BATCH);
    if (mode.selected == 1 && batch.range.value < flow) {
        set_running(false);
    }
    if (guard.checked && now > limit.value && before <= limit.value) {
        hzd_dialog_open(&alarm);
    }
}

int main(void)
{
    hzd_keypad_t keypad;
    hzd_encoder_t encoder;

    PANEL_INIT(&screen);
    hzd_rom_font_open(&font);
    hzd_ui_init(&ui, &screen, &font, &THEME);
    build_page();
    hzd_ui_show(&ui);

    hzd_keypad_init(&keypad);
    hzd_encoder_init(&encoder, 4);
    tick_start();
    for (uint16_t measured_ms = 0;;) {
        const uint16_t now_ms = tick_ms();

        handle(hzd_ui_key(&ui, hzd_keypad_poll(&keypad, now_ms)));
        hzd_encoder_poll(&encoder); /* From an interrupt, it would miss no step. */
        handle(hzd_ui_turn(&ui, hzd_encoder_take(&encoder)));
        if ((uint16_t)(now_ms - measured_ms) >= MEASURE_EVERY_MS) {
            measured_ms += MEASURE_EVERY_MS;
            measure();
        }
    }
}
