/* Shows in variables what keys do to the pins. */
#include <avr/interrupt.h>
#include <avr/sleep.h>

#include "board.h"
#include "scenes.h"

volatile uint8_t ports[4]; /* B, D, E and F */
volatile uint8_t rows[4];  /* the columns that each row pulls low */
volatile uint8_t entries;

ISR(INT2_vect)
{
    if (++entries == 100) {
        EIMSK = 0;
    }
}

static void poll(void)
{
    ports[0] = PINB;
    ports[1] = PIND;
    ports[2] = PINE;
    ports[3] = PINF;
}

static void scan(void)
{
    for (uint8_t row = 0; row < 4; row++) {
        const uint8_t pin = (uint8_t)(0x10 << row);
        uint8_t levels;

        PORTD = 0x0F;
        if (scene == INPUTS_SCAN) {
            __asm__ volatile("out 0x11, %1\n nop\n in %0, 0x10" : "=r"(levels) : "r"(pin));
        } else {
            __asm__ volatile("out 0x11, %1\n in %0, 0x10" : "=r"(levels) : "r"(pin));
        }
        DDRD = 0;
        rows[row] = ~levels & 0x0F;
    }
}

int main(void)
{
    if (scene != INPUTS_NO_PULL_UPS) {
        PORTB = PORTD = PORTE = PORTF = 0xFF;
    }
    if (scene == INPUTS_EDGE_INTERRUPT) {
        EICRA = _BV(ISC21) | _BV(ISC20);
    }
    EIMSK = scene >= INPUTS_EDGE_INTERRUPT ? _BV(INT2) : 0;
    sei();
    for (;;) {
        if (scene <= INPUTS_NO_PULL_UPS) {
            poll();
        } else if (scene <= INPUTS_SCAN_IN_HASTE) {
            scan();
        } else {
            MCUCR = _BV(SE);
            sleep_cpu();
        }
    }
}
