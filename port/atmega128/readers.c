#include <hzd/data.h>

void hzd_flash_reader(hzd_address_t address, void *buffer, uint16_t count)
{
    memcpy_PF(buffer, address, count);
}

/* Text is drawn straight from here, so there is no call for each byte. */
void hzd_eeprom_reader(hzd_address_t address, void *buffer, uint16_t count)
{
    uint8_t *to = buffer;
    uint16_t at = address > E2END ? E2END + 1 : (uint16_t)address;

    for (const uint16_t there = (uint16_t)(E2END + 1 - at); count > there;) {
        to[--count] = 0;
    }
    if (count == 0) {
        return;
    }
    const uint16_t end = (uint16_t)(at + count);
    do {
        eeprom_busy_wait();
        EEAR = at++;
        __asm__ volatile("sbi %0, %1" : : "I"(_SFR_IO_ADDR(EECR)), "I"(EERE));
        *to++ = EEDR;
    } while (at != end);
}
