/* Never ends: it sleeps, and counts a timer's interrupts at 1 kHz. */
#include <avr/interrupt.h>
#include <avr/sleep.h>
#include <stdint.h>

volatile uint16_t milliseconds;

ISR(TIMER0_COMP_vect)
{
    milliseconds++;
}

int main(void)
{
    OCR0 = 250 - 1;
    TIMSK = _BV(OCIE0);
    TCCR0 = _BV(WGM01) | _BV(CS02); /* clear on compare, at 16 MHz / 64 */
    sei();
    for (;;) {
        sleep_mode();
    }
}
