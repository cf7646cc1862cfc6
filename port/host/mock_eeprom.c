#include "mock_eeprom.h"

#include <hzd_port.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static mock_eeprom_t eeprom;

mock_eeprom_t *mock_eeprom_erase(void)
{
    eeprom = (mock_eeprom_t){.polls_per_write = 2};
    memset(eeprom.bytes, 0xFF, sizeof eeprom.bytes);
    return &eeprom;
}

static uint8_t *cell(uint16_t address)
{
    if (address >= MOCK_EEPROM_SIZE || eeprom.busy_polls != 0) {
        (void)fprintf(stderr, "EEPROM: address 0x%04X %s\n", address,
                      eeprom.busy_polls != 0 ? "was used during a write" : "is past the end");
        abort();
    }
    return &eeprom.bytes[address];
}

uint16_t hzd_port_eeprom_size(void)
{
    return MOCK_EEPROM_SIZE;
}

bool hzd_port_eeprom_ready(void)
{
    if (eeprom.busy_polls == 0) {
        return true;
    }
    eeprom.busy_polls--;
    return false;
}

uint8_t hzd_port_eeprom_read(uint16_t address)
{
    return *cell(address);
}

void hzd_port_eeprom_start_write(uint16_t address, uint8_t byte)
{
    uint8_t *target = cell(address);

    eeprom.writes++;
    eeprom.busy_polls = eeprom.polls_per_write;
    if (eeprom.cut_at_write == 0 || eeprom.writes < eeprom.cut_at_write) {
        *target = byte;
    } else if (eeprom.writes == eeprom.cut_at_write) {
        *target = eeprom.torn_byte;
    }
}
