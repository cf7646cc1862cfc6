#include "models/bus_fault.h"

const char *bus_fault_text(bus_fault_t fault)
{
    static const char *const texts[] = {
        [BUS_OK] = "no fault",
        [BUS_NONE_SELECTED] = "no chip is selected",
        [BUS_TWO_SELECTED] = "two chips are selected",
        [BUS_WRONG_ADDRESS] = "the address does not belong to the selected chip",
        [BUS_LCD_READ] = "the LCD cannot be read",
        [BUS_LCD_UNKNOWN_INSTRUCTION] = "the LCD has no such instruction",
        [BUS_LCD_NO_CHANNEL] = "the LCD got data before any instruction",
        [BUS_ROM_STRAY_WRITE] = "a write to the ROM is part of no command",
        [BUS_ROM_BAD_COMMAND] = "the ROM does not take this command, or not in ID mode",
        [BUS_ROM_UNFINISHED_COMMAND] = "a command to the ROM was left unfinished",
        [BUS_ROM_CHIP_ERASE] = "a command would erase the whole ROM",
        [BUS_ROM_LOCKOUT] = "a command would lock a boot block of the ROM for ever",
        [BUS_ROM_NOT_PROGRAMMABLE] = "programming this ROM chip is not modelled",
        [BUS_ROM_WRITE_AT_POWER_UP] = "the ROM takes no write for 5 ms after power-up",
        [BUS_ROM_WRITE_WHILE_BUSY] = "the ROM takes no write while it is busy",
        [BUS_ROM_LATE_BYTE] = "a byte reached the ROM over 150 us after the last",
        [BUS_ROM_SECTOR_CHANGED] = "a load moved on to another sector of the ROM",
        [BUS_ROM_PARTIAL_SECTOR] = "only part of a sector of the ROM was loaded",
        [BUS_ROM_NOT_ERASED] = "a byte of the ROM was programmed without being erased",
        [BUS_ROM_READ_WHILE_LOADING] = "the ROM was read during a command or a load",
        [BUS_ROM_EARLY_READ] = "the ROM was read within 10 ms of an ID command",
        [BUS_ROM_NO_SUCH_ID] = "the ROM is in ID mode, and has nothing at this address",
    };

    return texts[fault];
}
