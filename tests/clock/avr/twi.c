/* Works the simulator's TWI without the driver: by interrupt, with a span for each step. */
#include <avr/interrupt.h>

#define GO    (_BV(TWINT) | _BV(TWEN) | _BV(TWIE))
#define START (GO | _BV(TWSTA))

volatile uint8_t bit_rate __attribute__((section(".noinit")));
volatile uint8_t prescaler __attribute__((section(".noinit")));
volatile uint8_t statuses[12], count, seconds;

ISR(TWI_vect)
{
    statuses[count++] = TWSR & 0xF8;
    TWCR = _BV(TWEN);
}

static void step(uint8_t control)
{
    const uint8_t before = count;

    OCDR = 1;
    TWCR = control;
    while (count == before) {
    }
    OCDR = 0;
}

static void send(uint8_t byte)
{
    TWDR = byte;
    step(GO);
}

int main(void)
{
    TWBR = bit_rate;
    TWSR = prescaler;
    sei();
    step(START);
    send(0xA2);
    send(0x02);
    step(START);
    send(0xA3);
    step(GO | _BV(TWEA));
    seconds = TWDR;
    step(GO);
    step(START | _BV(TWSTO));
    send(0xA0);
    step(START);
    send(0xA1);
    TWCR = _BV(TWINT);
    statuses[count] = TWSR & 0xF8;
    return 0;
}
