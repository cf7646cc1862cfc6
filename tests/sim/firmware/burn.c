/* Sends the ROM's maker code on UART0, then loads "Z" into all of its second 256 bytes. */
#include "board.h"

static void command(uint8_t code)
{
    WINDOW[0x5555] = 0xAA;
    WINDOW[0x2AAA] = 0x55;
    WINDOW[0x5555] = code;
}

static void wait_10_ms(void)
{
    _delay_loop_2(10 * DELAY_LOOPS_PER_MS);
}

int main(void)
{
    start_board();
    select_chips(ROM_SELECT);
    UCSR0B = _BV(TXEN0);
    wait_10_ms();
    command(0x90);
    wait_10_ms();
    UDR0 = WINDOW[0];
    command(0xF0);
    wait_10_ms();
    command(0xA0);
    for (uint16_t address = 0x100; address < 0x200; address++) {
        WINDOW[address] = 'Z';
    }
    return 0;
}
