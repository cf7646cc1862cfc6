#include <hzd/data.h>

void hzd_flash_reader(hzd_address_t address, void *buffer, uint16_t count)
{
    memcpy_PF(buffer, address, count);
}

void hzd_eeprom_reader(hzd_address_t address, void *buffer, uint16_t count)
{
    for (uint8_t *to = buffer; count != 0; count--, address++) {
        *to++ = address <= E2END ? eeprom_read_byte((const uint8_t *)(uintptr_t)address) : 0;
    }
}
