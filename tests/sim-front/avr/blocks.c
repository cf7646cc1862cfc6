/* Draws a block at the start of each span. The spans last 0.1, 0.2 and 0.3 seconds. */
#include <avr/io.h>
#include <hzd/hzd.h>
#include <hzd/ks0108.h>
#include <util/delay_basic.h>

#define DELAY_LOOPS_PER_MS 4000U

static void wait_ms(uint16_t ms)
{
    while (ms-- > 0) {
        _delay_loop_2(DELAY_LOOPS_PER_MS);
    }
}

int main(void)
{
    hzd_canvas_t screen;

    OCDR = 1;
    hzd_ks0108_init(&screen);
    wait_ms(100);
    for (uint8_t span = 2; span <= 3; span++) {
        OCDR = span;
        hzd_fill_rect(&screen, (hzd_rect_t){span * 30, span * 10, 9, 7}, HZD_WHITE);
        wait_ms(span * 100U);
    }
    OCDR = 0;
    return 0;
}
