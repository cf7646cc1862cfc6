/* AMD's AM29F040, as far as a driver needs it to tell that this is not a chip it knows. */
#include "models/flash_chip.h"

static bus_fault_t take_write(flash_model_t *flash, flash_write_t write)
{
    const flash_command_t command = flash_chip_decode(&flash->state, write);

    if (command == FLASH_COMMAND_PROGRAM || command == FLASH_COMMAND_ERASE_SECTOR) {
        return BUS_ROM_NOT_PROGRAMMABLE;
    }
    return flash_chip_switch_id(&flash->state, command, write.value);
}

const flash_chip_t am29f040_model = {.id = {0x01, 0xA4}, .write = take_write};
