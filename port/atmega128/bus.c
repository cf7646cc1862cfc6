#include <hzd_port.h>

#include <util/delay_basic.h>

/* Waits are only ever too long on a slower clock, so with none stated the fastest is assumed. */
#ifndef F_CPU
#define F_CPU 16000000UL
#endif

#if HZD_WAIT_STATES < 0 || HZD_WAIT_STATES > 3
#error "HZD_WAIT_STATES is 0, 1, 2 or 3"
#endif

/* The level comes before the direction, so a select never pulses low on its way to an output. */
#define DRIVE(pins, mask, levels)                                                                  \
    do {                                                                                           \
        hzd_write_pins(&HZD_PORT(pins##_PORT), (mask) << pins##_BIT, (levels) << pins##_BIT);      \
        hzd_write_pins(&HZD_DDR(pins##_PORT), (mask) << pins##_BIT, (mask) << pins##_BIT);         \
    } while (0)

void hzd_port_init(void)
{
    DRIVE(HZD_LCD_SELECT, 1, 1);
    DRIVE(HZD_SRAM_SELECT, 1, 1);
    DRIVE(HZD_ROM_SELECT, 1, 1);
    DRIVE(HZD_LCD_RS, 1, 1);
    DRIVE(HZD_SRAM_PAGE, 0x0F, 0);
    DRIVE(HZD_ROM_PAGE, 0x0F, 0);

    /* Only the upper sector's timing is ours. After reset that sector is the whole bus. */
    hzd_write_pins(&XMCRA, _BV(SRW11), (HZD_WAIT_STATES >> 1) << SRW11);
    hzd_write_pins(&MCUCR, _BV(SRE) | _BV(SRW10), _BV(SRE) | (HZD_WAIT_STATES & 1) << SRW10);
}

void hzd_port_delay_us(uint16_t microseconds)
{
    enum {
        FOUR_CYCLE_LOOPS_PER_US = (F_CPU + 3999999UL) / 4000000UL
    };

    _delay_loop_2(microseconds * FOUR_CYCLE_LOOPS_PER_US);
}
