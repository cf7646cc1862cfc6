/* Uses the EEPROM through avr-libc, and by its registers. */
#include <avr/eeprom.h>
#include <avr/interrupt.h>

#include "board.h"
#include "scenes.h"

uint8_t stored[3] EEMEM = {0x11, 0x22, 0x33};
volatile uint8_t seen[3];
volatile uint8_t entries;

ALWAYS_INLINE void start_write(uint16_t address, uint8_t value)
{
    EEAR = address;
    EEDR = value;
    __asm__ volatile("sbi 0x1C, 2\n sbi 0x1C, 1");
}

/* The first entries do nothing: the request must last. */
ISR(EE_READY_vect)
{
    if (++entries == 6) {
        EECR = 0;
    } else if (entries > 2) {
        start_write(entries, entries);
    }
}

int main(void)
{
    OCDR = 1;
    switch (scene) {
    case EEPROM_WRITE:
        eeprom_write_byte(&stored[1], 0xA5);
        eeprom_write_byte((uint8_t *)0xFFF, 0x5A);
        eeprom_busy_wait();
        break;
    case EEPROM_WRITE_AND_HALT:
        start_write(1, 0xA5);
        break;
    case EEPROM_LATE_STROBE:
        EEAR = 1;
        __asm__ volatile("sbi 0x1C, 2\n .rept 5\n nop\n .endr\n sbi 0x1C, 1");
        break;
    case EEPROM_MEDDLE:
        start_write(1, 0xA5);
        start_write(2, 0x77);
        EECR = _BV(EERE);
        seen[0] = EEDR;
        seen[1] = EEARL;
        break;
    case EEPROM_BY_INTERRUPT:
        EECR = _BV(EERIE);
        sei();
        loop_until_bit_is_clear(EECR, EERIE);
        break;
    default:
        eeprom_read_block((void *)seen, stored, sizeof stored);
        __asm__ volatile("out 0x22, %0\n sbi 0x1C, 0" ::"r"((uint8_t)2));
    }
    OCDR = 0;
    return 0;
}
