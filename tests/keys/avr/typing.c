/* Logs keys and detents, while an interrupt toggles the pins that the test names. */
#include <hzd/keypad.h>

#include <avr/interrupt.h>

enum {
    INTERRUPT_CYCLES = 251,
    INTERRUPTS_PER_MS = 64
};

/* The test finds these by name. It sets the pins of ports D, E and F before start-up. */
__attribute__((section(".noinit"))) uint8_t toggled[3];
volatile bool pins_spoiled;
volatile hzd_key_t typed[32];
volatile int16_t detents;

static volatile uint8_t ticks;

ISR(TIMER0_COMP_vect)
{
    const uint8_t levels = ticks & 1 ? 0xFF : 0;

    if (((PORTD ^ levels) | (DDRD ^ levels)) & toggled[0] ||
        ((PORTE ^ levels) | (DDRE ^ levels)) & toggled[1] ||
        ((PORTF ^ levels) | (DDRF ^ levels)) & toggled[2]) {
        pins_spoiled = true;
    }
    PORTD ^= toggled[0];
    DDRD ^= toggled[0];
    PORTE ^= toggled[1];
    DDRE ^= toggled[1];
    PORTF ^= toggled[2];
    DDRF ^= toggled[2];
    ticks++;
}

int main(void)
{
    hzd_keypad_t keypad;
    hzd_encoder_t encoder;
    uint16_t now_ms = UINT16_MAX - 100;
    uint8_t counted_ticks = 0;
    uint8_t count = 0;

    TCCR0 = _BV(WGM01) | _BV(CS00);
    OCR0 = INTERRUPT_CYCLES - 1;
    TIMSK = _BV(OCIE0);
    sei();
    OCDR = UINT8_MAX;
    hzd_keypad_init(&keypad);
    hzd_encoder_init(&encoder, 4);

    while (count < sizeof typed - 1) {
        if ((uint8_t)(ticks - counted_ticks) >= INTERRUPTS_PER_MS) {
            counted_ticks = (uint8_t)(counted_ticks + INTERRUPTS_PER_MS);
            now_ms++;
        }
        const hzd_key_t key = hzd_keypad_poll(&keypad, now_ms);
        if (key != HZD_KEY_NONE) {
            typed[count++] = key;
            OCDR = count;
        }
        hzd_encoder_poll(&encoder);
        detents += hzd_encoder_take(&encoder);
    }
    return 0;
}
