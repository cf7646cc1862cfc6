/* The T6963C's graphic layer, on glass of 240x128. FS is low: eight dots a byte, D7 leftmost. */
#include "models/mono_controller.h"

enum {
    SET_CURSOR = 0x21,
    SET_OFFSET = 0x22,
    SET_ADDRESS = 0x24,
    SET_TEXT_HOME = 0x40,
    SET_TEXT_AREA = 0x41,
    SET_GRAPHIC_HOME = 0x42,
    SET_GRAPHIC_AREA = 0x43,
    MODE = 0x80,
    DISPLAY = 0x90,
    CURSOR_HEIGHT = 0xA0,
    AUTO_WRITE = 0xB0,
    AUTO_READ = 0xB1,
    LEAVE_AUTO = 0xB2,
    WRITE_AND_ADVANCE = 0xC0,
    WRITE_AND_RETREAT = 0xC2,
    READ_IN_PLACE = 0xC5,
    PEEK = 0xE0,
    COPY = 0xE8,
    CHANGE_BIT = 0xF0,

    READS = 0x01,    /* of the commands from WRITE_AND_ADVANCE to READ_IN_PLACE */
    SETS_BIT = 0x08, /* of CHANGE_BIT */
    DISPLAY_GRAPHIC = 0x08,
    DISPLAY_TEXT = 0x04,

    STATUS_READY = 0x03,
    STATUS_AUTO_READ_READY = 0x04,
    STATUS_AUTO_WRITE_READY = 0x08,
    STATUS_RUNNING = 0x20,
};

static void power_up(mono_lcd_t *lcd, noise_t *noise)
{
    lcd->t6963c.home = (uint16_t)(noise_byte(noise) * 0x101);
    lcd->t6963c.bytes_per_row = noise_byte(noise);
    lcd->t6963c.address = (uint16_t)(noise_byte(noise) * 0x101);
}

static void reset(mono_lcd_t *lcd)
{
    lcd->t6963c.operand_count = 0;
    lcd->t6963c.auto_mode = 0;
    lcd->t6963c.display_mode = 0;
    lcd->t6963c.has_output = false;
}

/* The bits that are not valid in the present mode never say ready. */
static uint8_t status(const mono_lcd_t *lcd, unsigned chip, bool busy, bool in_reset)
{
    (void)chip;
    if (busy) {
        return in_reset ? 0 : STATUS_RUNNING;
    }
    switch (lcd->t6963c.auto_mode) {
    case AUTO_WRITE:
        return STATUS_RUNNING | STATUS_AUTO_WRITE_READY;
    case AUTO_READ:
        return STATUS_RUNNING | STATUS_AUTO_READ_READY;
    default:
        return STATUS_RUNNING | STATUS_READY;
    }
}

static bool moves_one_byte(uint8_t command)
{
    return command >= WRITE_AND_ADVANCE && command <= READ_IN_PLACE;
}

static unsigned operands_of(uint8_t command)
{
    if (command < MODE) {
        return 2;
    }
    return moves_one_byte(command) && !(command & READS);
}

static void move_one_byte(mono_lcd_t *lcd, mono_transfer_t *transfer)
{
    t6963c_chip_t *chip = &lcd->t6963c;
    const unsigned as_write = transfer->value & ~(unsigned)READS;

    if (transfer->value & READS) {
        chip->output = mono_ram_load(lcd, chip->address);
        chip->has_output = true;
    } else {
        mono_ram_store(lcd, chip->address, 0xFF, chip->operands[0]);
        transfer->reached_ram = true;
    }
    if (as_write == WRITE_AND_ADVANCE) {
        chip->address++;
    } else if (as_write == WRITE_AND_RETREAT) {
        chip->address--;
    }
}

static bus_fault_t set_register(t6963c_chip_t *chip, mono_transfer_t *transfer)
{
    const uint16_t word = (uint16_t)(chip->operands[0] | chip->operands[1] << 8);

    switch (transfer->value) {
    case SET_ADDRESS:
        chip->address = word;
        return BUS_OK;
    case SET_GRAPHIC_HOME:
        chip->home = word;
        transfer->moved_view = true;
        return BUS_OK;
    case SET_GRAPHIC_AREA:
        chip->bytes_per_row = word;
        transfer->moved_view = true;
        return BUS_OK;
    case SET_CURSOR:
    case SET_OFFSET:
    case SET_TEXT_HOME:
    case SET_TEXT_AREA:
        return BUS_OK;
    default:
        return BUS_LCD_UNKNOWN_INSTRUCTION;
    }
}

/* The modes, and the cursor, matter only to the text layer. */
static bool has_no_effect(uint8_t command)
{
    const unsigned mode = command & ~0x08U;

    return mode == MODE || mode == MODE + 1 || mode == MODE + 3 || mode == MODE + 4 ||
           (command & ~7) == CURSOR_HEIGHT || command == LEAVE_AUTO;
}

static bus_fault_t obey(mono_lcd_t *lcd, mono_transfer_t *transfer)
{
    t6963c_chip_t *chip = &lcd->t6963c;
    const uint8_t command = transfer->value;

    if (command < MODE) {
        return set_register(chip, transfer);
    }
    if (moves_one_byte(command)) {
        move_one_byte(lcd, transfer);
    } else if (command >= CHANGE_BIT) {
        mono_ram_store(lcd, chip->address, (uint8_t)(1U << command % 8),
                       command & SETS_BIT ? 0xFF : 0);
        transfer->reached_ram = true;
    } else if (command == AUTO_WRITE || command == AUTO_READ) {
        chip->auto_mode = command;
    } else if ((command & 0xF0) == DISPLAY) {
        chip->display_mode = command;
        transfer->moved_view = true;
        return command & DISPLAY_TEXT ? BUS_MONO_NOT_MODELLED : BUS_OK;
    } else if (command == PEEK || command == COPY) {
        return BUS_MONO_NOT_MODELLED;
    } else if (!has_no_effect(command)) {
        return BUS_LCD_UNKNOWN_INSTRUCTION;
    }
    return BUS_OK;
}

static bus_fault_t write_in_auto_mode(mono_lcd_t *lcd, mono_transfer_t *transfer)
{
    t6963c_chip_t *chip = &lcd->t6963c;

    if (transfer->is_command && transfer->value == LEAVE_AUTO) {
        chip->auto_mode = 0;
    } else if (!transfer->is_command && chip->auto_mode == AUTO_WRITE) {
        mono_ram_store(lcd, chip->address++, 0xFF, transfer->value);
        transfer->reached_ram = true;
    } else {
        return BUS_MONO_AUTO_MODE;
    }
    return BUS_OK;
}

static bus_fault_t write_byte(mono_lcd_t *lcd, mono_transfer_t *transfer)
{
    t6963c_chip_t *chip = &lcd->t6963c;

    chip->has_output = false;
    if (chip->auto_mode != 0) {
        return write_in_auto_mode(lcd, transfer);
    }
    if (!transfer->is_command) {
        if (chip->operand_count == sizeof chip->operands) {
            return BUS_MONO_OPERANDS;
        }
        chip->operands[chip->operand_count++] = transfer->value;
        return BUS_OK;
    }
    if (chip->operand_count != operands_of(transfer->value)) {
        return BUS_MONO_OPERANDS;
    }
    chip->operand_count = 0;
    return obey(lcd, transfer);
}

static bus_fault_t read_byte(mono_lcd_t *lcd, mono_transfer_t *transfer)
{
    t6963c_chip_t *chip = &lcd->t6963c;

    if (chip->auto_mode == AUTO_READ) {
        transfer->value = mono_ram_load(lcd, chip->address++);
        return BUS_OK;
    }
    if (!chip->has_output) {
        return chip->auto_mode == AUTO_WRITE ? BUS_MONO_AUTO_MODE : BUS_MONO_NOTHING_TO_READ;
    }
    transfer->value = chip->output;
    chip->has_output = false;
    return BUS_OK;
}

static mono_bit_t locate(const mono_lcd_t *lcd, unsigned x, unsigned y)
{
    const t6963c_chip_t *chip = &lcd->t6963c;

    return (mono_bit_t){(uint16_t)(chip->home + y * chip->bytes_per_row + x / 8),
                        (uint8_t)(chip->display_mode & DISPLAY_GRAPHIC ? 0x80U >> x % 8 : 0)};
}

const mono_controller_t t6963c_model = {
    .width = 240,
    .height = 128,
    .busy_ns = 2000, /* our choice, for every byte: the data sheet says only to check the status */
    .timing = {.pulse = 80,
               .control_setup = 100,
               .control_hold = 10,
               .data_setup = 80,
               .data_hold = 40,
               .read_delay = 150,
               .reset = 2000}, /* six clocks at 3 MHz */
    .command_level = true,
    .needs_status = true,
    .power_up = power_up,
    .reset = reset,
    .status = status,
    .write = write_byte,
    .read = read_byte,
    .locate = locate,
};
