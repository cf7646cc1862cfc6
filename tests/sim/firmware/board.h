/* The colour board, for test programs in C. */
#ifndef SIM_FIRMWARE_BOARD_H
#define SIM_FIRMWARE_BOARD_H

#include <avr/io.h>
#include <stdint.h>
#include <util/delay_basic.h>

#define LCD_SELECT  _BV(PD0)
#define LCD_RS      _BV(PD1)
#define SRAM_SELECT _BV(PD4)
#define ROM_SELECT  _BV(PD5)
#define ALL_SELECTS (LCD_SELECT | SRAM_SELECT | ROM_SELECT)

#define LCD    (*(volatile uint8_t *)0x4000)
#define WINDOW ((volatile uint8_t *)0x8000)

#define DELAY_LOOPS_PER_MS 4000U /* of _delay_loop_2() */

#define ALWAYS_INLINE static inline __attribute__((always_inline))
#define NEVER_INLINE  __attribute__((noinline))

ALWAYS_INLINE void select_chips(uint8_t selects)
{
    PORTD = (uint8_t)(ALL_SELECTS & ~selects);
}

/* Enables the bus with one wait state, and selects nothing. */
ALWAYS_INLINE void start_board(void)
{
    select_chips(0);
    DDRD = ALL_SELECTS | LCD_RS;
    DDRB = 0x0F;
    DDRE = 0xF0;
    MCUCR = _BV(SRE) | _BV(SRW10);
}

#endif
