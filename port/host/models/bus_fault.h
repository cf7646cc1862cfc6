/* What a board or one of its chips can hold against a bus access. */
#ifndef HZD_MODELS_BUS_FAULT_H
#define HZD_MODELS_BUS_FAULT_H

typedef enum {
    BUS_OK,
    BUS_NONE_SELECTED,
    BUS_TWO_SELECTED,
    BUS_WRONG_ADDRESS,
    BUS_LCD_READ,
    BUS_LCD_UNKNOWN_INSTRUCTION,
    BUS_LCD_NO_CHANNEL,
    BUS_ROM_STRAY_WRITE,
    BUS_ROM_BAD_COMMAND,
    BUS_ROM_UNFINISHED_COMMAND,
    BUS_ROM_CHIP_ERASE,
    BUS_ROM_LOCKOUT,
    BUS_ROM_NOT_PROGRAMMABLE,
    BUS_ROM_WRITE_AT_POWER_UP,
    BUS_ROM_WRITE_WHILE_BUSY,
    BUS_ROM_LATE_BYTE,
    BUS_ROM_SECTOR_CHANGED,
    BUS_ROM_PARTIAL_SECTOR,
    BUS_ROM_NOT_ERASED,
    BUS_ROM_READ_WHILE_LOADING,
    BUS_ROM_EARLY_READ,
    BUS_ROM_NO_SUCH_ID,
} bus_fault_t;

/** The cause in a few words, without a full stop. */
const char *bus_fault_text(bus_fault_t fault);

#endif
