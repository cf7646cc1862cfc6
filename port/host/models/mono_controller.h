/* What sets one monochrome controller apart, and the workings that they share. For the models
 * alone. */
#ifndef HZD_MODELS_MONO_CONTROLLER_H
#define HZD_MODELS_MONO_CONTROLLER_H

#include "models/mono_lcd.h"
#include "models/noise.h"

/** The least times, in ns. */
typedef struct {
    uint16_t pulse;
    uint16_t gap;
    uint16_t cycle;
    uint16_t control_setup; /**< before the strobe begins */
    uint16_t control_hold;
    uint16_t data_setup; /**< before it ends */
    uint16_t data_hold;
    uint16_t read_delay;
    uint16_t reset;
} mono_timing_t;

/** One strobe. The chips that it goes to are neither busy nor in reset. */
typedef struct {
    unsigned chip;
    bool is_command;
    uint8_t value;    /**< given for a write, and set by a read */
    uint32_t busy_ns; /**< starts as the module's, and may be changed */
    bool reached_ram; /**< starts as false */
    bool moved_view;  /**< likewise: other bytes of RAM may be visible now */
} mono_transfer_t;

typedef struct {
    uint16_t address;
    uint8_t mask; /**< 0 if the dot shows no RAM */
} mono_bit_t;

typedef struct {
    unsigned width; /**< of one chip */
    unsigned height;
    uint32_t busy_ns;
    mono_timing_t timing;
    bool has_enable;    /**< E and R/W, rather than /RD and /WR */
    bool command_level; /**< of RS, for a command or the status */
    bool needs_status;  /**< a delay cannot replace the check */

    void (*power_up)(mono_lcd_t *lcd, noise_t *noise);
    void (*reset)(mono_lcd_t *lcd);
    uint8_t (*status)(const mono_lcd_t *lcd, unsigned chip, bool busy, bool in_reset);
    bus_fault_t (*write)(mono_lcd_t *lcd, mono_transfer_t *transfer);
    bus_fault_t (*read)(mono_lcd_t *lcd, mono_transfer_t *transfer);
    mono_bit_t (*locate)(const mono_lcd_t *lcd, unsigned x, unsigned y);
} mono_controller_t;

extern const mono_controller_t ks0108_model;
extern const mono_controller_t hd61830_model;
extern const mono_controller_t t6963c_model;

static inline uint8_t mono_ram_load(const mono_lcd_t *lcd, unsigned address)
{
    return lcd->ram[address % MONO_LCD_RAM_SIZE];
}

/** Changes the bits of `mask`. */
static inline void mono_ram_store(mono_lcd_t *lcd, unsigned address, uint8_t mask, uint8_t value)
{
    address %= MONO_LCD_RAM_SIZE;
    lcd->ram[address] = (uint8_t)((lcd->ram[address] & ~mask) | (value & mask));
    lcd->known[address] |= mask;
}

#endif
