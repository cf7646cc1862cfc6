/* A colour board on which no pin is where the reference board has it. */
#include "board.h"

#define MOVED_LCD (*(volatile uint8_t *)0x2000)

static void send(uint8_t instruction, uint8_t data)
{
    PORTG = 0;
    MOVED_LCD = instruction;
    PORTG = _BV(PG3);
    MOVED_LCD = data;
}

int main(void)
{
    MCUCR = _BV(SRE) | _BV(SRW10);
    PORTE = DDRE = _BV(PE2);
    DDRF = 0xF1;
    DDRG = _BV(PG3);
    send(0x08, 0x02);
    send(0x09, 0xEF);
    send(0x0A, 0x04);

    PORTF = 0x91;
    PORTE = 0;
    WINDOW[1] = 0x5A;
    return 0;
}
