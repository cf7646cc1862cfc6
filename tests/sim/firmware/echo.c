/* Echoes UART0 at 500,000 baud. After a full stop it says "bye" and ends. */
#include <avr/io.h>

static void put(uint8_t byte)
{
    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = byte;
}

int main(void)
{
    uint8_t byte;

    UBRR0L = 1;
    UCSR0B = _BV(RXEN0) | _BV(TXEN0);
    do {
        loop_until_bit_is_set(UCSR0A, RXC0);
        byte = UDR0;
        put(byte);
    } while (byte != '.');
    put('b');
    put('y');
    put('e');
    return 0;
}
