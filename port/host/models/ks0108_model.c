/* The KS0108: 64x64 dots a chip, in pages of eight rows with D0 at the top. */
#include "models/mono_controller.h"

enum {
    SIDE = 64,
    PAGES = 8,

    DISPLAY = 0x3E,
    SET_COLUMN = 0x40,
    SET_PAGE = 0xB8,
    SET_START_LINE = 0xC0,

    STATUS_BUSY = 0x80,
    STATUS_OFF = 0x20,
    STATUS_RESET = 0x10,
};

static uint16_t address_of(unsigned chip, unsigned page, unsigned column)
{
    return (uint16_t)((chip * PAGES + page) * SIDE + column);
}

/* The column wraps, and the page stays. */
static uint16_t next_address(mono_lcd_t *lcd, unsigned index)
{
    ks0108_chip_t *chip = &lcd->ks0108[index];
    const uint16_t address = address_of(index, chip->page, chip->column);

    chip->column = (uint8_t)((chip->column + 1) % SIDE);
    return address;
}

static void power_up(mono_lcd_t *lcd, noise_t *noise)
{
    for (unsigned i = 0; i < KS0108_MAX_CHIPS; i++) {
        lcd->ks0108[i].column = noise_byte(noise) % SIDE;
        lcd->ks0108[i].page = noise_byte(noise) % PAGES;
        lcd->ks0108[i].output = noise_byte(noise);
    }
}

static void reset(mono_lcd_t *lcd)
{
    for (unsigned i = 0; i < KS0108_MAX_CHIPS; i++) {
        lcd->ks0108[i].on = false;
        lcd->ks0108[i].start_line = 0;
    }
}

/* A reset does not show as busy: a driver has to test both bits. */
static uint8_t status(const mono_lcd_t *lcd, unsigned chip, bool busy, bool in_reset)
{
    const uint8_t off = lcd->ks0108[chip].on ? 0 : STATUS_OFF;

    if (in_reset) {
        return off | STATUS_RESET;
    }
    return busy ? off | STATUS_BUSY : off;
}

static bus_fault_t write_byte(mono_lcd_t *lcd, mono_transfer_t *transfer)
{
    ks0108_chip_t *chip = &lcd->ks0108[transfer->chip];
    const uint8_t value = transfer->value;

    if (!transfer->is_command) {
        mono_ram_store(lcd, next_address(lcd, transfer->chip), 0xFF, value);
        transfer->reached_ram = true;
    } else if ((value & ~1) == DISPLAY) {
        chip->on = value & 1;
        transfer->moved_view = true;
    } else if (value - value % SIDE == SET_COLUMN) {
        chip->column = value % SIDE;
    } else if (value - value % PAGES == SET_PAGE) {
        chip->page = value % PAGES;
    } else if (value - value % SIDE == SET_START_LINE) {
        chip->start_line = value % SIDE;
    } else {
        return BUS_LCD_UNKNOWN_INSTRUCTION;
    }
    return BUS_OK;
}

/* A read gives what the last one fetched, hence the dummy read. */
static bus_fault_t read_byte(mono_lcd_t *lcd, mono_transfer_t *transfer)
{
    ks0108_chip_t *chip = &lcd->ks0108[transfer->chip];

    transfer->value = chip->output;
    chip->output = mono_ram_load(lcd, next_address(lcd, transfer->chip));
    return BUS_OK;
}

static mono_bit_t locate(const mono_lcd_t *lcd, unsigned x, unsigned y)
{
    const unsigned index = lcd->module.reversed ? lcd->module.chips - 1 - x / SIDE : x / SIDE;
    const ks0108_chip_t *chip = &lcd->ks0108[index];
    const unsigned row = (y + chip->start_line) % SIDE;

    return (mono_bit_t){address_of(index, row / 8, x % SIDE), (uint8_t)(chip->on << row % 8)};
}

const mono_controller_t ks0108_model = {
    .width = SIDE,
    .height = SIDE,
    .busy_ns = 8000, /* two clocks at 250 kHz; a real chip takes one to three */
    .timing = {.pulse = 450,
               .gap = 450,
               .cycle = 1000,
               .control_setup = 140,
               .control_hold = 10,
               .data_setup = 200,
               .data_hold = 10,
               .read_delay = 320,
               .reset = 1000},
    .has_enable = true,
    .command_level = false,
    .power_up = power_up,
    .reset = reset,
    .status = status,
    .write = write_byte,
    .read = read_byte,
    .locate = locate,
};
