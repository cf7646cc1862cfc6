/* The SST39SF040: erased by sectors of 4 KB, and programmed a byte at a time. */
#include <string.h>

#include "models/flash_chip.h"

#define SECTOR_SIZE     0x1000U
#define BYTE_PROGRAM_NS (20 * NS_PER_US)
#define SECTOR_ERASE_NS (25 * NS_PER_MS)

static bus_fault_t program_byte(flash_model_t *flash, flash_write_t write)
{
    const uint8_t old = flash->bytes[write.address];

    flash_chip_store(flash, write.address, old & write.value);
    flash_chip_go_busy(&flash->state, write.now_ns + BYTE_PROGRAM_NS, write.value);
    return old == FLASH_ERASED ? BUS_OK : BUS_ROM_NOT_ERASED;
}

static void erase_sector(flash_model_t *flash, flash_write_t write)
{
    const uint32_t sector = write.address - write.address % SECTOR_SIZE;

    memset(&flash->bytes[sector], FLASH_ERASED, SECTOR_SIZE);
    flash_chip_go_busy(&flash->state, write.now_ns + SECTOR_ERASE_NS, FLASH_ERASED);
    flash_chip_count_operation(flash, sector, SECTOR_SIZE);
}

static bus_fault_t take_write(flash_model_t *flash, flash_write_t write)
{
    flash_state_t *state = &flash->state;

    if (state->phase == FLASH_PHASE_LOADING) {
        return program_byte(flash, write);
    }
    const flash_command_t command = flash_chip_decode(state, write);

    if (command == FLASH_COMMAND_PROGRAM && !state->id_mode) {
        state->phase = FLASH_PHASE_LOADING;
        return BUS_OK;
    }
    if (command == FLASH_COMMAND_ERASE_SECTOR && !state->id_mode) {
        erase_sector(flash, write);
        return BUS_OK;
    }
    return flash_chip_switch_id(state, command, write.value);
}

const flash_chip_t sst39sf040_model = {.id = {0xBF, 0xB7}, .write = take_write};
