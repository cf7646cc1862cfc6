#include "busy_pins.h"

#include <avr/interrupt.h>
#include <stdbool.h>

enum {
    FREE_B = 0xF0,
    FREE_D = 0xCC,
    FREE_E = 0x0F
};

/* The test finds these by name. It sets the period, in cycles, before the start-up code runs. */
__attribute__((section(".noinit"))) uint8_t interrupt_period;
uint32_t interrupts;
bool pins_spoiled;

static uint8_t levels;

ISR(TIMER0_COMP_vect)
{
    if (((PORTB ^ levels) & FREE_B) | ((PORTD ^ levels) & FREE_D) | ((PORTE ^ levels) & FREE_E)) {
        pins_spoiled = true;
    }
    levels = (uint8_t)~levels;
    PORTB ^= FREE_B;
    PORTD ^= FREE_D;
    PORTE ^= FREE_E;
    interrupts++;
}

void busy_pins_start(void)
{
    if (interrupt_period != 0) {
        DDRB = FREE_B;
        DDRD = FREE_D;
        DDRE = FREE_E;
        TCCR0 = _BV(WGM01) | _BV(CS00);
        OCR0 = (uint8_t)(interrupt_period - 1);
        TIMSK = _BV(OCIE0);
    }
}
