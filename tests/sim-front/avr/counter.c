/* Adds one to the first byte of the EEPROM, and sends it on UART0. */
#include <avr/eeprom.h>
#include <avr/io.h>

static uint8_t count EEMEM = 'a';

int main(void)
{
    eeprom_write_byte(&count, (uint8_t)(eeprom_read_byte(&count) + 1));
    UCSR0B = _BV(TXEN0);
    UDR0 = eeprom_read_byte(&count);
    return 0;
}
