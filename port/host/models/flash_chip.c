#include "models/flash_chip.h"

#include "models/noise.h"

#define COMPARED_LINES   0x7FFFU /* A14:0 */
#define COMMAND_ADDRESS  0x5555U
#define DATA_POLLING_BIT 0x80U

/* A command is one or two groups of three writes: the two that unlock, and a code. */
#define GROUP_LENGTH 3U

static const struct {
    uint16_t address;
    uint8_t value;
} unlock[] = {{COMMAND_ADDRESS, 0xAA}, {0x2AAA, 0x55}};

static const struct {
    unsigned group;
    uint8_t code;
    flash_command_t command;
} codes[] = {
    {0, 0xA0, FLASH_COMMAND_PROGRAM},
    {0, 0x90, FLASH_COMMAND_ENTER_ID},
    {0, FLASH_LEAVE_ID, FLASH_COMMAND_LEAVE_ID},
    {0, 0x80, FLASH_COMMAND_UNFINISHED},
    {1, 0x30, FLASH_COMMAND_ERASE_SECTOR},
    {1, 0x10, FLASH_COMMAND_ERASE_CHIP},
    {1, 0x20, FLASH_COMMAND_UNPROTECT},
    {1, 0x40, FLASH_COMMAND_LOCK_OUT},
};

static flash_command_t look_up(unsigned group, uint8_t code)
{
    for (size_t i = 0; i < sizeof codes / sizeof codes[0]; i++) {
        if (codes[i].group == group && codes[i].code == code) {
            return codes[i].command;
        }
    }
    return FLASH_COMMAND_UNKNOWN;
}

static flash_command_t recognise(unsigned position, flash_write_t write)
{
    const uint32_t address = write.address & COMPARED_LINES;
    const unsigned place = position % GROUP_LENGTH;

    if (place == GROUP_LENGTH - 1) {
        const flash_command_t command = look_up(position / GROUP_LENGTH, write.value);
        const bool addressed = address == COMMAND_ADDRESS || command == FLASH_COMMAND_ERASE_SECTOR;

        return addressed ? command : FLASH_COMMAND_UNKNOWN;
    }
    if (address == unlock[place].address && write.value == unlock[place].value) {
        return FLASH_COMMAND_UNFINISHED;
    }
    return position == 0 ? FLASH_COMMAND_NONE : FLASH_COMMAND_UNKNOWN;
}

flash_command_t flash_chip_decode(flash_state_t *state, flash_write_t write)
{
    const unsigned position = state->phase == FLASH_PHASE_COMMAND ? state->command_length : 0;
    const flash_command_t command = recognise(position, write);

    state->command_length = position + 1;
    state->phase = command == FLASH_COMMAND_UNFINISHED ? FLASH_PHASE_COMMAND : FLASH_PHASE_READY;
    return command;
}

bus_fault_t flash_chip_switch_id(flash_state_t *state, flash_command_t command, uint8_t value)
{
    const bool lone_exit = command == FLASH_COMMAND_NONE && value == FLASH_LEAVE_ID;

    if (command == FLASH_COMMAND_ENTER_ID || command == FLASH_COMMAND_LEAVE_ID || lone_exit) {
        state->id_mode = command == FLASH_COMMAND_ENTER_ID;
        return BUS_OK;
    }
    return command == FLASH_COMMAND_UNFINISHED ? BUS_OK : flash_chip_refuse(command);
}

bus_fault_t flash_chip_refuse(flash_command_t command)
{
    switch (command) {
    case FLASH_COMMAND_NONE:
        return BUS_ROM_STRAY_WRITE;
    case FLASH_COMMAND_ERASE_CHIP:
        return BUS_ROM_CHIP_ERASE;
    case FLASH_COMMAND_LOCK_OUT:
        return BUS_ROM_LOCKOUT;
    default:
        return BUS_ROM_BAD_COMMAND;
    }
}

void flash_chip_go_busy(flash_state_t *state, uint64_t ends_ns, uint8_t value)
{
    state->phase = FLASH_PHASE_BUSY;
    state->phase_ends_ns = ends_ns;
    state->status = value ^ DATA_POLLING_BIT;
}

void flash_chip_store(flash_model_t *flash, uint32_t address, uint8_t value)
{
    flash->bytes[address] = address == flash->worn_address ? value | flash->worn_bits : value;
    flash->bytes_programmed++;
}

void flash_chip_count_operation(flash_model_t *flash, uint32_t sector, size_t size)
{
    if (++flash->operations == flash->cut_power_at) {
        noise_t noise = {flash->operations};

        noise_fill(&noise, &flash->bytes[sector], size);
        flash->power_is_cut = true;
    }
}
