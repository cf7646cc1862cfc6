/* The widgets' workloads on the colour board, marked as in bench.c. */
#include <hzd/widget.h>
#include <hzd/yd2502.h>

#include <avr/interrupt.h>

#include "workload.h"

enum {
    LABELS = 8
};

static hzd_canvas_t screen;
static hzd_font_t font;
static hzd_ui_t ui;
static hzd_value_t value;
static hzd_label_t labels[LABELS];
static hzd_level_t level;
static hzd_progress_t progress;
static hzd_slider_t slider;
static hzd_button_t button, answer;
static hzd_list_t list;
static hzd_dialog_t dialog;

static int32_t next_value;

static void change_value(void)
{
    hzd_value_set(&value, next_value);
}

static void measure_value(uint8_t mark, int32_t from, int32_t to)
{
    hzd_value_set(&value, from);
    next_value = to;
    measure(mark, change_value);
}

static void show(void)
{
    hzd_ui_show(&ui);
}

static void raise_level(void)
{
    hzd_level_set(&level, 4);
}

static void raise_progress(void)
{
    hzd_progress_set(&progress, 1);
}

static void press_down(void)
{
    hzd_ui_key(&ui, HZD_KEY_DOWN);
}

static void press_right(void)
{
    hzd_ui_key(&ui, HZD_KEY_RIGHT);
}

static void open_dialog(void)
{
    hzd_dialog_open(&dialog);
}

static void close_dialog(void)
{
    hzd_dialog_close(&dialog);
}

/* The value is under all the others, and its digits start inside a cell. */
static void build_page(void)
{
    hzd_ui_init(&ui, &screen, &font, &hzd_colour_theme);
    hzd_value_init(&value, &ui, hzd_area(81, 0, 110, 32), 2, HZD_TEXT("MPa"));
    for (uint8_t row = 0; row < LABELS; row++) {
        hzd_label_init(&labels[row], &ui, hzd_area(8, 8 + 28 * row, 64, 20), HZD_TEXT("井口压力"));
    }
    hzd_level_init(&level, &ui, hzd_area(80, 36, 160, 16), 0, 100);
    hzd_progress_init(&progress, &ui, hzd_area(80, 64, 160, 16), 0, 100);
    hzd_slider_init(&slider, &ui, hzd_area(80, 92, 160, 20), 0, 100, 5);
    hzd_button_init(&button, &ui, hzd_area(80, 120, 80, 24), HZD_TEXT("启动"));
    hzd_list_init(&list, &ui, hzd_area(80, 150, 120, 84),
                  HZD_TEXT("清水\n污水\n聚合物\n洗井液\n酸液"));
    hzd_dialog_init(&dialog, &ui, hzd_area(56, 72, 208, 112), HZD_TEXT("报警\n压力超过上限"));
    hzd_dialog_add_button(&dialog, &answer, HZD_TEXT("确定"));
    hzd_dialog_use_sram(&dialog, 1);
}

int main(void)
{
    hzd_yd2502_init(&screen);
    if (hzd_rom_font_open(&font) != HZD_OK) {
        return 1;
    }
    sei();
    build_page();
    measure(1, show);
    measure_value(2, 1234, 5678);
    measure_value(3, 1234, 1235);
    measure_value(4, 999, 1000);
    hzd_widget_set_font(&value.widget, NULL, 2);
    measure_value(12, 1234, 5678);
    measure(5, raise_level);
    measure(6, raise_progress);
    measure(7, press_right);
    measure(8, press_down);
    press_down();
    hzd_ui_key(&ui, HZD_KEY_ENTER);
    measure(9, press_down);
    measure(10, open_dialog);
    measure(11, close_dialog);
    return 0;
}
