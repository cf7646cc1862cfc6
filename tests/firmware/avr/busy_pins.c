#include "busy_pins.h"

#include <avr/interrupt.h>
#include <stdbool.h>

/* Each port that the library shares with the application, and the pins that are free there. */
#ifdef __AVR_ATmega2560__
#define EACH_PORT(action) action(E, 0xC7) action(H, 0x87) action(L, 0xF0)
#define TIMER0_COMP_vect  TIMER0_COMPA_vect
#else
#define EACH_PORT(action) action(B, 0xF0) action(D, 0xCC) action(E, 0x0F)
#endif

#define CHANGES(letter, free) | ((PORT##letter ^ levels) & (free))
#define TOGGLE(letter, free)  PORT##letter ^= (free);
#define DRIVE(letter, free)   DDR##letter = (free);

/* The test finds these by name. It sets the period, in cycles, before the start-up code runs. */
__attribute__((section(".noinit"))) uint8_t interrupt_period;
uint32_t interrupts;
bool pins_spoiled;

static uint8_t levels;

ISR(TIMER0_COMP_vect)
{
    if (0 EACH_PORT(CHANGES)) {
        pins_spoiled = true;
    }
    levels = (uint8_t)~levels;
    EACH_PORT(TOGGLE)
    interrupts++;
}

void busy_pins_start(void)
{
    if (interrupt_period != 0) {
        EACH_PORT(DRIVE)
#ifdef __AVR_ATmega2560__
        TCCR0A = _BV(WGM01);
        TCCR0B = _BV(CS00);
        OCR0A = (uint8_t)(interrupt_period - 1);
        TIMSK0 = _BV(OCIE0A);
#else
        TCCR0 = _BV(WGM01) | _BV(CS00);
        OCR0 = (uint8_t)(interrupt_period - 1);
        TIMSK = _BV(OCIE0);
#endif
    }
}
