/* Clears the screen in span 1, sets two pixels in span 2, and says so on UART0. */
#include "board.h"

#define DISPLAY_ON 0x08

enum {
    ADDRESS_LOW,
    ADDRESS_HIGH,
    DATA
};

ALWAYS_INLINE void send(uint8_t instruction, uint8_t data)
{
    PORTD &= (uint8_t)~LCD_RS;
    LCD = instruction;
    PORTD |= LCD_RS;
    LCD = data;
}

static NEVER_INLINE void put_byte(uint8_t display, uint8_t high, uint8_t low, uint8_t value)
{
    send(display | ADDRESS_LOW, low);
    send(display | ADDRESS_HIGH, high);
    send(display | DATA, value);
}

static void say(const char *text)
{
    UCSR0B = _BV(TXEN0);
    for (; *text; text++) {
        loop_until_bit_is_set(UCSR0A, UDRE0);
        UDR0 = (uint8_t)*text;
    }
}

int main(void)
{
    start_board();
    select_chips(LCD_SELECT);

    OCDR = 1;
    for (uint8_t row = 0; row < 240; row++) {
        for (uint8_t column = 0; column < 120; column++) {
            put_byte(0, row, column, 0);
        }
    }
    OCDR = 0;

    OCDR = 2;
    put_byte(DISPLAY_ON, 0xEF, 0x00, 0x8C); /* red at (0, 0), cyan at (1, 0) */
    LCD = 0x8C;                             /* the same byte again, unless the address advances */
    OCDR = 0;

    say("painted\n");
    return 0;
}
