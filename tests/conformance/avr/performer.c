/*
 * Performs the operations that a test writes into its RAM. PANEL_INIT is a driver's function;
 * without it, the canvas is the board's LED sign, or else a frame buffer.
 */
#include <hzd/framebuffer.h>
#include <hzd/hd61830.h>
#include <hzd/ks0108.h>
#include <hzd/led.h>
#include <hzd/t6963c.h>

#include <avr/interrupt.h>

#include "fonts.h"
#include "performer.h"
#include "property/interpreter.h"

/* The test finds these by name. It sets `pending`, and waits for it to be cleared. */
operation_t operation;
answer_t answer;
volatile bool pending = true;

#ifdef HZD_LED_DRIVER
#define PANEL_INIT(canvas) (hzd_led_init(canvas), HZD_OK)
#elif !defined(PANEL_INIT)
uint8_t bits[PERFORMER_BUFFER_BYTES];
/* The test sets it before the start-up code runs. */
__attribute__((section(".noinit"))) hzd_point_t size;
#define PANEL_INIT(canvas) hzd_framebuffer_init(canvas, bits, size.x, size.y)
#endif

int main(void)
{
    static interpreter_t interpreter;

    if (PANEL_INIT(&interpreter.canvases[ON_SCREEN]) != HZD_OK ||
        !open_fonts(interpreter.fonts, HAS_ROM)) {
        return 1;
    }
    for (;;) {
        pending = false;
        while (!pending) {
        }
#ifdef PANEL_ROLL
        if (operation.call == PERFORMER_ROLL) {
            PANEL_ROLL(operation.point->y, HZD_TRANSPARENT);
            continue;
        }
#endif
#ifdef HZD_LED_DRIVER
        if (operation.call == PERFORMER_SHOW) {
            sei();
            hzd_led_show();
            while (hzd_led_is_busy()) {
            }
            continue;
        }
#endif
        interpreter_perform(&interpreter, &operation, &answer);
    }
}
