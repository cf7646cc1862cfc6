#include "uart.h"

#include <hzd/xmodem.h>

#ifndef F_CPU
#define F_CPU 16000000UL
#endif

/* Exact at 16 MHz, and within reach of USB adapters. Behind an RS-232 driver use 38400. */
#ifndef BAUD
#define BAUD 500000UL
#endif

#include <avr/io.h>
#include <util/delay_basic.h>
#include <util/setbaud.h>

enum {
    POLLS_PER_MS = 200,
    POLL_DELAY_LOOPS = F_CPU / 1000 / POLLS_PER_MS / 3
};

void uart_init(void)
{
    UBRR0H = UBRRH_VALUE;
    UBRR0L = UBRRL_VALUE;
    UCSR0A = USE_2X << U2X0;
    UCSR0B = _BV(RXEN0) | _BV(TXEN0);
}

int16_t uart_get(void *context, uint16_t timeout_ms)
{
    (void)context;
    for (; timeout_ms != 0; timeout_ms--) {
        for (uint8_t polls = POLLS_PER_MS; polls != 0; polls--) {
            if (bit_is_set(UCSR0A, RXC0)) {
                return UDR0;
            }
            _delay_loop_1(POLL_DELAY_LOOPS);
        }
    }
    return HZD_NO_BYTE;
}

/* With no flow control, the wait is one character at most. */
void uart_put(void *context, uint8_t byte)
{
    (void)context;
    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = byte;
}
