/* Converts as the test's `mux` and `control` say, with a mark around each conversion. */
#include <avr/interrupt.h>
#include <avr/sleep.h>

#include "board.h"
#include "scenes.h"

#define UNSET __attribute__((section(".noinit")))

volatile uint8_t mux UNSET, control UNSET;
volatile uint16_t results[ADC_CONVERSIONS];

EMPTY_INTERRUPT(ADC_vect)

static void convert_singly(void)
{
    for (uint8_t i = 0; i < ADC_CONVERSIONS; i++) {
        const uint8_t start = control;

        OCDR = 1;
        ADCSRA = start;
        loop_until_bit_is_clear(ADCSRA, ADSC);
        OCDR = 0;
        results[i] = ADCW;
    }
}

static void run_freely(void)
{
    ADCSRA = control;
    sleep_enable();
    sei();
    for (uint8_t i = 0; i < ADC_CONVERSIONS; i++) {
        OCDR = 1;
        sleep_cpu();
        ADMUX = (uint8_t)(mux + 1);
        results[i] = ADCW;
    }
    OCDR = 0;
    cli();
}

static void read_slowly(void)
{
    ADCSRA = control;
    loop_until_bit_is_set(ADCSRA, ADIF);
    results[0] = ADCL;
    _delay_loop_2(2 * DELAY_LOOPS_PER_MS);
    results[1] = ADCH;
    _delay_loop_2(DELAY_LOOPS_PER_MS);
    results[2] = ADCW;
    ADCSRA = _BV(ADIF);
    _delay_loop_2(DELAY_LOOPS_PER_MS);
    results[3] = ADCSRA;
}

int main(void)
{
#ifdef ADCSRB
    ADCSRB = mux & _BV(ADLAR) ? _BV(MUX5) : 0;
#endif
    ADMUX = mux;
    if (scene == ADC_SINGLY) {
        convert_singly();
    } else if (scene == ADC_FREELY) {
        run_freely();
    } else {
        read_slowly();
    }
    return 0;
}
