/* The effects' workloads on a frame buffer of 160x16, marked as in bench.c. No scan is running. */
#include <hzd/effects.h>
#include <hzd/framebuffer.h>

#include "workload.h"

enum {
    WIDTH = 160,
    HEIGHT = 16,
    HANZI_SIZE = 16,
    MOST_HANZI = 300
};

static hzd_zone_t zone;
static uint16_t now_ms;

static void next_frame(void)
{
    do {
        now_ms += HZD_DEFAULT_STEP_MS;
    } while (!hzd_zone_tick(&zone, now_ms));
}

static void scroll_one_hanzi(void)
{
    for (uint8_t column = 0; column < HANZI_SIZE; column++) {
        next_frame();
    }
}

/* The last `count` of the 300 hanzi, so that every length ends alike. */
static void show_hanzi(uint16_t count, hzd_effect_t entry)
{
    hzd_message_t message = {.entry = entry};

    message.as.text.data = HZD_IN_FLASH(hanzi_utf8);
    message.as.text.data.address += (MOST_HANZI - count) * 3U;
    message.as.text.limit = count * 3U;
    message.as.text.encoding = HZD_UTF8;
    hzd_zone_show(&zone, &message);
}

static void measure_last_hanzi(uint8_t number, uint16_t count)
{
    show_hanzi(count, HZD_EFFECT_SCROLL_LEFT);
    while (--count != 0) {
        scroll_one_hanzi();
    }
    measure(number, scroll_one_hanzi);
}

static void measure_second_step(uint8_t number, hzd_effect_t entry)
{
    show_hanzi(WIDTH / HANZI_SIZE, entry);
    next_frame();
    now_ms += HZD_DEFAULT_STEP_MS;
    measure(number, next_frame);
}

int main(void)
{
    static uint8_t frame[HZD_FRAMEBUFFER_BYTES(WIDTH, HEIGHT)];
    static hzd_canvas_t canvas;
    static hzd_font_t font;

    hzd_rom_font_open(&font);
    hzd_framebuffer_init(&canvas, frame, WIDTH, HEIGHT);
    hzd_zone_init(&zone, &canvas, &font, hzd_area(0, 0, WIDTH, HEIGHT), NULL);

    measure_last_hanzi(1, 10);
    measure_last_hanzi(2, MOST_HANZI);
    show_hanzi(10, HZD_EFFECT_STATIC);
    measure(3, next_frame);
    show_hanzi(MOST_HANZI, HZD_EFFECT_STATIC);
    measure(4, next_frame);
    measure_second_step(5, HZD_EFFECT_WIPE_RIGHT);
    measure_second_step(6, HZD_EFFECT_SCROLL_UP);
    measure_second_step(7, HZD_EFFECT_DISSOLVE);
    return 0;
}
