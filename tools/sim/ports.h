/* Where the registers of ports A to G are, and what their pins do. */
#ifndef HZD_SIM_PORTS_H
#define HZD_SIM_PORTS_H

#include <stdint.h>

typedef struct {
    uint8_t pin;
    uint8_t ddr;
    uint8_t port;
} port_addresses_t;

typedef struct {
    uint8_t port; /**< PORTx: an output's level, or an input's pull-up */
    uint8_t ddr;  /**< DDRx: the pins that are driven */
} port_t;

#define PORTS_LETTERS "ABCDEFG"
#define PORTS_COUNT   7U
#define PORTS_WIDTH   8U

/** Pins are numbered from 0 for PA0, through 8 for PB0, to PG4. */
#define PORTS_PINS 53U

/** A bit for each pin. */
typedef uint64_t pin_set_t;

#define PORTS_FIRST(letter)     ((unsigned)((letter) - 'A') * PORTS_WIDTH)
#define PORTS_PIN(pin)          ((pin_set_t)1 << (pin))
#define PORTS_SET(letter, bits) ((pin_set_t)(bits) << PORTS_FIRST(letter))

/** What the external bus takes. */
#define PORTS_BUS_PINS (PORTS_SET('A', 0xFF) | PORTS_SET('C', 0xFF) | PORTS_SET('G', 0x07))

/** What the MCU, or a chip, does to the pins. One that is high but not driven has a pull-up. */
typedef struct {
    pin_set_t high;
    pin_set_t driven;
} pin_drive_t;

typedef struct {
    char text[sizeof "PA0"];
} port_pin_name_t;

typedef enum {
    PIN_LOW,
    PIN_HIGH,
    PIN_FLOATING,
    PIN_CONTENDED,
} pin_level_t;

static inline port_pin_name_t ports_pin_name(unsigned pin)
{
    return (port_pin_name_t){
        {'P', PORTS_LETTERS[pin / PORTS_WIDTH], (char)('0' + pin % PORTS_WIDTH)}};
}

static inline port_addresses_t ports_addresses(char letter)
{
    static const port_addresses_t addresses[] = {
        {0x39, 0x3A, 0x3B}, {0x36, 0x37, 0x38}, {0x33, 0x34, 0x35}, {0x30, 0x31, 0x32},
        {0x21, 0x22, 0x23}, {0x20, 0x61, 0x62}, {0x63, 0x64, 0x65},
    };

    return addresses[letter - PORTS_LETTERS[0]];
}

/** `memory` is the MCU's data space. */
static inline port_t ports_read(const uint8_t *memory, char letter)
{
    const port_addresses_t addresses = ports_addresses(letter);

    return (port_t){.port = memory[addresses.port], .ddr = memory[addresses.ddr]};
}

#endif
