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
        [BUS_ROM_WRITE] = "the ROM cannot be written",
    };

    return texts[fault];
}
