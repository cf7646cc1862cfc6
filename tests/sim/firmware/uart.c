/* Uses UART0 in several ways. The test fills in `settings` before the run. */
#include <avr/interrupt.h>
#include <avr/sleep.h>
#include <util/delay_basic.h>

#include "uart_settings.h"

#define LOG_SIZE 8

uart_settings_t settings __attribute__((section(".noinit")));

/* What was read, and UCSR0A just before. */
volatile uint8_t bytes[LOG_SIZE];
volatile uint8_t statuses[LOG_SIZE];
volatile uint8_t byte_count;

volatile uint8_t receive_interrupts;
volatile uint8_t empty_interrupts;
volatile uint8_t complete_interrupts;

static void log_byte(void)
{
    statuses[byte_count % LOG_SIZE] = UCSR0A;
    bytes[byte_count % LOG_SIZE] = UDR0;
    byte_count++;
}

static void await(uint8_t flag)
{
    while (!(UCSR0A & flag)) {
    }
}

/* Span 1 is ten frames out, and span 2 is five frames in. */
static void time_frames(void)
{
    UCSR0B = settings.ucsrb | _BV(TXEN0);
    OCDR = 1;
    for (uint8_t i = 0; i < 10; i++) {
        await(_BV(UDRE0));
        UDR0 = 0xF0 | i;
    }
    await(_BV(TXC0));
    OCDR = 2;
    UCSR0B |= _BV(RXEN0);
    while (byte_count < 5) {
        await(_BV(RXC0));
        log_byte();
    }
    OCDR = 0;
}

static void read_late(void)
{
    UCSR0B = _BV(RXEN0);
    _delay_loop_2(2500); /* 4 cycles each: over 30 frames */
    while (UCSR0A & _BV(RXC0)) {
        log_byte();
    }
}

static void write_blindly(void)
{
    UCSR0B = _BV(TXEN0);
    UDR0 = 'a';
    UDR0 = 'b';
    UDR0 = 'c';
}

static void clear_txc(void)
{
    UCSR0B = _BV(TXEN0);
    UDR0 = 'a';
    await(_BV(TXC0));
    UCSR0A = 0;
    log_byte();
    UCSR0A = _BV(TXC0);
    log_byte();
}

/* Every other call leaves the byte unread, so the interrupt must come again. */
ISR(USART0_RX_vect)
{
    if (receive_interrupts++ % 2) {
        log_byte();
    }
}

ISR(USART0_UDRE_vect)
{
    if (empty_interrupts < 4) {
        UDR0 = (uint8_t)('0' + empty_interrupts);
    } else {
        UCSR0B &= (uint8_t)~_BV(UDRIE0);
    }
    empty_interrupts++;
}

ISR(USART0_TX_vect)
{
    complete_interrupts++;
}

static void use_interrupts(void)
{
    UCSR0B = _BV(RXEN0) | _BV(TXEN0) | _BV(RXCIE0) | _BV(UDRIE0) | _BV(TXCIE0);
    while (byte_count < settings.polled_bytes) {
        await(_BV(RXC0));
        log_byte();
    }
    sei();
    for (;;) {
        sleep_mode();
    }
}

int main(void)
{
    static void (*const jobs[])(void) = {
        [UART_TIME_FRAMES] = time_frames,       [UART_READ_LATE] = read_late,
        [UART_WRITE_BLINDLY] = write_blindly,   [UART_CLEAR_TXC] = clear_txc,
        [UART_USE_INTERRUPTS] = use_interrupts,
    };

    UBRR0L = settings.ubrrl;
    UBRR0H = settings.ubrrh;
    UCSR0A = settings.ucsra;
    UCSR0C = settings.ucsrc;
    jobs[settings.job]();
    return 0;
}
