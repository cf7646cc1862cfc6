/* The EEPROM, without the waits of avr-libc's routines, which have no limit. */
#include <hzd_port.h>

uint16_t hzd_port_eeprom_size(void)
{
    return E2END + 1;
}

bool hzd_port_eeprom_ready(void)
{
    return bit_is_clear(EECR, EEWE);
}

uint8_t hzd_port_eeprom_read(uint16_t address)
{
    EEAR = address;
    __asm__ volatile("sbi %0, %1" : : "I"(_SFR_IO_ADDR(EECR)), "I"(EERE));
    return EEDR;
}

/* The second bit must follow the first within four cycles, whatever the optimiser does. */
void hzd_port_eeprom_start_write(uint16_t address, uint8_t byte)
{
    const uint8_t held = hzd_port_hold_interrupts();

    EEAR = address;
    EEDR = byte;
    __asm__ volatile("sbi %0, %1\n\tsbi %0, %2" : : "I"(_SFR_IO_ADDR(EECR)), "I"(EEMWE), "I"(EEWE));
    hzd_port_resume_interrupts(held);
}
