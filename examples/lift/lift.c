/*
 * A lift indicator on a 16x64 sign, in three zones: an arrow, the floor, and what is on that floor.
 * The up and down keys stand in for the lift's controller: each press sends the car a floor
 * further.
 */
#include <hzd/effects.h>
#include <hzd/keypad.h>
#include <hzd/led.h>

#include "tick.h"

/* Car park, lobby, shops, restaurant. */
static const struct {
    int16_t number;
    const char *name;
} floors[] = {{-1, "车库"}, {1, "大堂"}, {2, "商场"}, {3, "餐厅"}};

enum {
    LOBBY = 1,
    TOP = sizeof floors / sizeof floors[0] - 1,
    FLOOR_TO_FLOOR_MS = 1200
};

static hzd_zone_t arrow, number, caption;
static hzd_live_t live;
static uint8_t car = LOBBY, target = LOBBY;

static void show(hzd_zone_t *zone, const char *format, hzd_effect_t entry)
{
    const hzd_message_t message = {.as.text = hzd_utf8(format),
                                   .content = HZD_CONTENT_FORMAT,
                                   .entry = (uint8_t)entry,
                                   .flags = HZD_ALIGN_CENTRE,
                                   .hold_ms = HZD_HOLD_FOREVER};

    hzd_zone_show(zone, &message);
}

/* The number would follow `live` by itself. Showing it again makes it slide in. */
static void reach_floor(hzd_effect_t slide)
{
    live.floor = floors[car].number;
    show(&number, "%b", slide);
    if (car == target) {
        live.arrow = HZD_ARROW_NONE;
        show(&caption, floors[car].name, HZD_EFFECT_CURTAIN_OPEN);
    }
}

static void travel(uint16_t now_ms)
{
    static uint16_t left_ms;
    const bool rising = live.arrow == HZD_ARROW_MOVING_UP;

    if (live.arrow != HZD_ARROW_NONE && (uint16_t)(now_ms - left_ms) >= FLOOR_TO_FLOOR_MS) {
        car = (uint8_t)(rising ? car + 1 : car - 1);
        reach_floor(rising ? HZD_EFFECT_SCROLL_UP : HZD_EFFECT_SCROLL_DOWN);
        left_ms = now_ms;
    } else if (live.arrow == HZD_ARROW_NONE && target != car) {
        live.arrow = target > car ? HZD_ARROW_MOVING_UP : HZD_ARROW_MOVING_DOWN;
        show(&caption, target > car ? "上行" : "下行",
             HZD_EFFECT_CURTAIN_CLOSE); /* Going up, down */
        left_ms = now_ms;
    }
}

/* A moving car does not turn back. */
static void call_car(hzd_key_t key)
{
    if (key == HZD_KEY_UP && target >= car && target < TOP) {
        target++;
    } else if (key == HZD_KEY_DOWN && target <= car && target > 0) {
        target--;
    }
}

int main(void)
{
    hzd_canvas_t sign;
    hzd_font_t font;
    hzd_keypad_t keypad;

    hzd_led_init(&sign);
    hzd_rom_font_open(&font);
    hzd_keypad_init(&keypad);
    hzd_zone_init(&arrow, &sign, &font, hzd_area(0, 0, 16, HZD_LED_HEIGHT), &live);
    hzd_zone_init(&number, &sign, &font, hzd_area(16, 0, 16, HZD_LED_HEIGHT), &live);
    hzd_zone_init(&caption, &sign, &font, hzd_area(32, 0, 32, HZD_LED_HEIGHT), NULL);
    show(&arrow, "%^", HZD_EFFECT_STATIC);
    reach_floor(HZD_EFFECT_STATIC);

    tick_start();
    for (;;) {
        const uint16_t now_ms = tick_ms();

        call_car(hzd_keypad_poll(&keypad, now_ms));
        travel(now_ms);
        /* With | and not ||, so that every zone gets its tick. */
        if (hzd_zone_tick(&arrow, now_ms) | hzd_zone_tick(&number, now_ms) |
            hzd_zone_tick(&caption, now_ms)) {
            hzd_led_show();
        }
        tick_wait();
    }
}
