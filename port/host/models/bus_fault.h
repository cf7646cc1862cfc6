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
    BUS_ROM_WRITE,
} bus_fault_t;

/** The cause in a few words, without a full stop. */
const char *bus_fault_text(bus_fault_t fault);

#endif
