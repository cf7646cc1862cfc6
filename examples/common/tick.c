#include "tick.h"

#include <avr/interrupt.h>
#include <util/atomic.h>

#ifndef F_CPU
#define F_CPU 16000000UL
#endif

enum {
    PRESCALER = 64
};

static volatile uint16_t milliseconds;

ISR(TIMER0_COMP_vect)
{
    milliseconds++;
}

void tick_start(void)
{
    TCCR0 = _BV(WGM01) | _BV(CS02);
    OCR0 = F_CPU / PRESCALER / 1000 - 1;
    TIMSK |= _BV(OCIE0);
    sei();
}

uint16_t tick_ms(void)
{
    uint16_t now = 0;

    ATOMIC_BLOCK(ATOMIC_RESTORESTATE)
    {
        now = milliseconds;
    }
    return now;
}
