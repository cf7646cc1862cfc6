/* Makes one call of the driver, in a span, whenever the test asks. */
#include <hzd/led.h>
#include <hzd/pcf8563.h>

#include <avr/interrupt.h>

hzd_datetime_t time;
volatile uint8_t request, status; /* 'r' reads, 's' sets, and 'l' starts the LEDs' scan. */

int main(void)
{
    hzd_canvas_t canvas;

    PORTD = 0xCC;
    DDRD = 0x50;
    sei();
    for (;;) {
        const uint8_t call = request;

        if (call == 'l') {
            hzd_led_init(&canvas);
            request = 0;
        } else if (call != 0) {
            OCDR = 1;
            status = (uint8_t)(call == 'r' ? hzd_pcf8563_read(&time) : hzd_pcf8563_set(&time));
            OCDR = 0;
            request = 0;
        }
    }
}
