/*
 * A single 16x16 matrix, scanned by columns through a 74LS154. It has no font ROM: hzd_add_font()
 * in CMakeLists.txt puts the characters of the strings below in flash.
 */
#include <hzd/effects.h>
#include <hzd/led.h>

#include "matrix_font.h"
#include "tick.h"

int main(void)
{
    const hzd_message_t messages[] = {
        {.as.text = hzd_utf8("欢迎光临"), .entry = HZD_EFFECT_SCROLL_UP, .hold_ms = 500},
        {.as.text = hzd_utf8("汉字显示屏"),
         .entry = HZD_EFFECT_SCROLL_LEFT,
         .exit = HZD_EFFECT_DISSOLVE,
         .hold_ms = 500},
    };
    hzd_canvas_t matrix;
    hzd_font_t font;
    hzd_zone_t zone;

    hzd_led_init(&matrix);
    matrix_font_open(&font);
    hzd_zone_init(&zone, &matrix, &font, hzd_area(0, 0, HZD_LED_WIDTH, HZD_LED_HEIGHT), NULL);
    hzd_zone_play(&zone, messages, sizeof messages / sizeof messages[0]);

    tick_start(); /* this enables interrupts, and so the scan */
    for (;;) {
        if (hzd_zone_tick(&zone, tick_ms())) {
            hzd_led_show();
        }
        tick_wait();
    }
}
