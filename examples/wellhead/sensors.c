/* Transmitters on ADC0 to ADC3, which give 0.5 V at zero and 4.5 V at the top of their range. */
#include "wellhead.h"

#include <avr/interrupt.h>

enum {
    ZERO_COUNT = 102,
    SPAN_COUNTS = 819,
    BROKEN_COUNT = ZERO_COUNT / 2,
    FRACTION = 32, /* The filter keeps this many parts of a count. */
    QUEUE_LENGTH = 16
};

int16_t readings[SENSORS];
uint32_t samples_taken;
hzd_history_t history;

static volatile int16_t queue[QUEUE_LENGTH][SENSORS];
static volatile uint8_t queued;

static void start_conversion(uint8_t input)
{
    ADMUX = _BV(REFS0) | input;
    ADCSRA = _BV(ADEN) | _BV(ADSC) | _BV(ADPS2) | _BV(ADPS1) | _BV(ADPS0);
}

ISR(TIMER1_COMPA_vect)
{
    static uint8_t input;

    queue[queued % QUEUE_LENGTH][input] = (int16_t)ADCW;
    if (++input == SENSORS) {
        input = 0;
        queued++;
    }
    start_conversion(input);
}

void sensors_start(void)
{
    hzd_history_init(&history, HZD_SRAM_FIRST_FREE,
                     DIALOG_SRAM_PAGE * HZD_PAGE_BYTES - HZD_SRAM_FIRST_FREE, PRESSURES);
    for (uint8_t i = 0; i < SENSORS; i++) {
        readings[i] = HZD_NO_SAMPLE;
    }
    start_conversion(0);
    OCR1A = F_CPU / 64 / SAMPLES_A_SECOND / SENSORS - 1;
    TCCR1B = _BV(WGM12) | _BV(CS11) | _BV(CS10);
    TIMSK |= _BV(OCIE1A);
}

static int16_t reading_of(uint8_t sensor, int16_t count)
{
    static int16_t filtered[SENSORS];
    const int16_t divisor = readings[sensor] == HZD_NO_SAMPLE ? 1 : 1 + settings.smoothing;
    const int32_t range = sensor < PRESSURES ? MOST_PRESSURE : MOST_TEMPERATURE;

    if (count < BROKEN_COUNT) {
        return HZD_NO_SAMPLE;
    }
    filtered[sensor] += (count * FRACTION - filtered[sensor]) / divisor;
    const int32_t scaled = range * (filtered[sensor] - ZERO_COUNT * FRACTION) / FRACTION;

    return (int16_t)((scaled + SPAN_COUNTS / 2) / SPAN_COUNTS +
                     (sensor < PRESSURES ? settings.offsets[sensor] : 0));
}

bool sensors_take_sample(void)
{
    if ((uint8_t)samples_taken == queued) {
        return false;
    }
    for (uint8_t sensor = 0; sensor < SENSORS; sensor++) {
        readings[sensor] = reading_of(sensor, queue[samples_taken % QUEUE_LENGTH][sensor]);
    }
    samples_taken++;
    hzd_history_add(&history, readings);
    return true;
}
