/* Plays one round of the message that the test puts in `order`, with a mark around each frame. */
#include "../order.h"

#include <hzd/framebuffer.h>
#include <hzd/hzd.h>

#include <avr/io.h>

order_t order;
uint8_t frame[HZD_FRAMEBUFFER_BYTES(SIGN_WIDTH, SIGN_HEIGHT)];
hzd_zone_t zone;
volatile uint8_t ordered;

int main(void)
{
    static hzd_canvas_t canvas;
    static hzd_font_t font;
    static hzd_live_t live;

    while (!ordered) {
    }
    hzd_rom_font_open(&font);
    hzd_framebuffer_init(&canvas, frame, SIGN_WIDTH, SIGN_HEIGHT);
    hzd_zone_init(&zone, &canvas, &font, hzd_area(0, 0, SIGN_WIDTH, SIGN_HEIGHT), &live);
    carry_out(&order, &zone, &live);
    for (uint16_t now_ms = 0; zone.rounds == 0; now_ms = (uint16_t)(now_ms + TICK_MS)) {
        OCDR = 1;
        hzd_zone_tick(&zone, now_ms);
        OCDR = 0;
    }
    return 0;
}
