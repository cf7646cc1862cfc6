/*
 * Scans a sign at 50 Hz, with 中 or 倚 at its left, and answers on RS-485 at 19200 8E1.
 * Its EEPROM holds its name, which is a small letter, then a byte to show, then a scene.
 * The name and a byte make it show and keep that byte, and answer with the name as a capital.
 * A full stop ends it.
 */
#define F_CPU 16000000UL

#include <avr/eeprom.h>
#include <avr/interrupt.h>
#include <util/delay.h>

#include "known_glyphs.h"
#include "scenes.h"

enum {
    CHIPS = DRIVER == 4094 ? 20 : 8,
    ENABLE = DRIVER == 154 ? _BV(PB6) : _BV(PB5),
    DARK = DRIVER == 4094 ? 0 : ENABLE,
    LINE_CYCLES = 20000,
};

uint8_t heard[32];
uint8_t heard_count;
static volatile uint8_t shown;

#if DRIVER == 154
static void load(uint8_t line)
{
    PORTA = __builtin_avr_insert_bits(0x01234567, (uint8_t)(yi_columns[line] >> 8), 0);
    PORTC = __builtin_avr_insert_bits(0x01234567, (uint8_t)yi_columns[line], 0);
}
#else
static void shift(uint8_t byte)
{
    SPDR = byte;
    loop_until_bit_is_set(SPSR, SPIF);
}

static void load(uint8_t line)
{
    static uint8_t in_this_scan;

    in_this_scan = line == 0 ? shown : in_this_scan;
    shift((uint8_t)(zhong_rows[line] >> 8));
    shift((uint8_t)zhong_rows[line]);
    for (uint8_t chip = 2; chip < CHIPS; chip++) {
        shift(chip == CHIPS - 1 ? in_this_scan : 0);
    }
    PORTB |= _BV(PB4);
    _delay_us(1);
    PORTB &= (uint8_t)~_BV(PB4);
}
#endif

ISR(TIMER1_COMPA_vect)
{
    static uint8_t line;

    if (scene != SIGN_UNBLANKED) {
        PORTB = DARK;
    }
    PORTF = line;
    load(line);
    _delay_us(1);
    if (scene == SIGN_DIM_LINE && line == 5) {
        _delay_us(250);
    }
    PORTB = DARK ^ ENABLE;
    line = (line + 1) & 0x0F;
    if (scene == SIGN_STALLED) {
        TIMSK = 0;
    }
}

ISR(USART0_RX_vect)
{
    heard[heard_count++ % sizeof heard] = UDR0;
}

static uint8_t get(void)
{
    static uint8_t taken;

    while (taken == *(volatile uint8_t *)&heard_count) {
    }
    return heard[taken++ % sizeof heard];
}

static void answer(uint8_t byte)
{
    _delay_ms(2);
    PORTE = scene == SIGN_NO_DRIVER || scene == SIGN_LATE_DRIVER ? 0 : _BV(PE2);
    if (scene == SIGN_SILENT_DRIVER) {
        return;
    }
    UCSR0A = _BV(TXC0);
    UDR0 = byte;
    if (scene == SIGN_LATE_DRIVER) {
        PORTE = _BV(PE2);
    }
    loop_until_bit_is_set(UCSR0A, scene == SIGN_EARLY_RELEASE ? UDRE0 : TXC0);
    if (scene == SIGN_LATE_RELEASE) {
        _delay_us(600);
    }
    PORTE = 0;
}

static void start(void)
{
    PORTB = DARK;
    DDRB = 0x77;
    DDRF = 0x0F;
    DDRE = _BV(PE2);
    if (DRIVER == 154) {
        DDRA = DDRC = 0xFF;
    } else {
        SPCR = _BV(SPE) | _BV(MSTR) | (DRIVER == 4094 && scene != SIGN_FAST_CLOCK ? _BV(SPR0) : 0);
    }
    OCR1A = LINE_CYCLES - 1;
    TCCR1B = _BV(WGM12) | _BV(CS10);
    TIMSK = _BV(OCIE1A);
    UBRR0L = 51;
    UCSR0C = _BV(UPM01) | _BV(UCSZ01) | _BV(UCSZ00);
    UCSR0B = _BV(RXEN0) | _BV(TXEN0) | _BV(RXCIE0);
    sei();
}

int main(void)
{
    const uint8_t name = eeprom_read_byte((uint8_t *)0);

    shown = eeprom_read_byte((uint8_t *)1);
    scene = eeprom_read_byte((uint8_t *)2);
    start();
    for (uint8_t byte; (byte = get()) != '.';) {
        if (byte == name) {
            shown = get();
            eeprom_write_byte((uint8_t *)1, shown);
            answer((uint8_t)(name - 'a' + 'A'));
        }
    }
    cli();
    PORTB = scene == SIGN_HALT_LIT ? DARK ^ ENABLE : DARK;
    PORTE = scene == SIGN_HALT_DRIVING ? _BV(PE2) : 0;
    return 0;
}
