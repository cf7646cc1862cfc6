#include "models/mono_lcd.h"

#include "models/mono_controller.h"

#include <string.h>

enum {
    HIGH_AT_REST = MONO_RD | MONO_WR | MONO_RESET,
    ALL_DATA = 0xFF
};

typedef enum {
    STROBE_NONE,
    STROBE_READ,
    STROBE_WRITE,
    STROBE_BOTH
} strobe_t;

static const mono_controller_t *controller_of(const mono_lcd_t *lcd)
{
    static const mono_controller_t *const controllers[] = {
        [MONO_LCD_KS0108] = &ks0108_model,
        [MONO_LCD_HD61830] = &hd61830_model,
        [MONO_LCD_T6963C] = &t6963c_model,
    };

    return controllers[lcd->module.kind];
}

void mono_lcd_init(mono_lcd_t *lcd, mono_lcd_module_t module, uint32_t seed)
{
    noise_t noise = {seed};

    if (module.kind != MONO_LCD_KS0108) {
        module = (mono_lcd_module_t){.kind = module.kind, .chips = 1, .select_low = true};
    } else if (module.chips == 0) {
        module.chips = KS0108_MAX_CHIPS;
    }
    memset(lcd, 0, sizeof *lcd);
    lcd->module = module;

    const mono_controller_t *controller = controller_of(lcd);
    lcd->width = controller->width * module.chips;
    lcd->height = controller->height;
    lcd->busy_ns = controller->busy_ns;
    lcd->bus.pins.lines = HIGH_AT_REST;
    noise_fill(&noise, lcd->ram, sizeof lcd->ram);
    controller->power_up(lcd, &noise);
    controller->reset(lcd);
}

/* ---- The glass ---- */

bool mono_lcd_dot(const mono_lcd_t *lcd, unsigned x, unsigned y)
{
    const mono_bit_t bit = controller_of(lcd)->locate(lcd, x, y);

    return (mono_ram_load(lcd, bit.address) & bit.mask) != 0;
}

void mono_lcd_render(const mono_lcd_t *lcd, uint8_t *dots)
{
    for (unsigned y = 0; y < lcd->height; y++) {
        for (unsigned x = 0; x < lcd->width; x++) {
            *dots++ = mono_lcd_dot(lcd, x, y);
        }
    }
}

static bool shows_noise(const mono_lcd_t *lcd)
{
    for (unsigned y = 0; y < lcd->height; y++) {
        for (unsigned x = 0; x < lcd->width; x++) {
            const mono_bit_t bit = controller_of(lcd)->locate(lcd, x, y);

            if (bit.mask & ~lcd->known[bit.address % MONO_LCD_RAM_SIZE]) {
                return true;
            }
        }
    }
    return false;
}

/* ---- What the pins say ---- */

static unsigned select_lines(const mono_lcd_t *lcd)
{
    return lcd->module.select_codes != 0 ? MONO_CS1 | MONO_CS2
                                         : ((1U << lcd->module.chips) - 1) * MONO_CS1;
}

static unsigned decoded_chips(const mono_lcd_module_t *module, unsigned code)
{
    unsigned chips = 0;

    for (unsigned chip = 0, codes = module->select_codes; chip < module->chips;
         chip++, codes >>= 4) {
        chips = chips << 1 | ((codes & 0xF) == code);
    }
    return chips;
}

/* A bit for each chip. */
static unsigned selected_chips(const mono_lcd_t *lcd, mono_pins_t pins)
{
    const unsigned active = lcd->module.select_low ? ~(unsigned)pins.lines : pins.lines;

    if (lcd->module.select_codes != 0) {
        return decoded_chips(&lcd->module, (pins.lines & select_lines(lcd)) / MONO_CS1);
    }
    return (active & select_lines(lcd)) / MONO_CS1;
}

/* The lines that must be steady around a strobe. A T6963C's /CE is a part of the strobe itself. */
static unsigned control_lines(const mono_lcd_t *lcd)
{
    return controller_of(lcd)->has_enable ? MONO_RS | MONO_RW | select_lines(lcd) : MONO_RS;
}

static strobe_t strobe_of(const mono_lcd_t *lcd, mono_pins_t pins)
{
    if (selected_chips(lcd, pins) == 0) {
        return STROBE_NONE;
    }
    if (!controller_of(lcd)->has_enable) {
        return (pins.lines & MONO_RD ? 0 : STROBE_READ) | (pins.lines & MONO_WR ? 0 : STROBE_WRITE);
    }
    if (!(pins.lines & MONO_E)) {
        return STROBE_NONE;
    }
    return pins.lines & MONO_RW ? STROBE_READ : STROBE_WRITE;
}

static bool is_command(const mono_lcd_t *lcd, mono_pins_t pins)
{
    return ((pins.lines & MONO_RS) != 0) == controller_of(lcd)->command_level;
}

/* ---- Transfers ---- */

static bool is_in_reset(const mono_lcd_t *lcd, uint64_t now_ns)
{
    return now_ns < lcd->bus.reset_ends_ns;
}

static bool is_busy(const mono_lcd_t *lcd, uint64_t now_ns, unsigned chip)
{
    return now_ns < lcd->bus.busy_ends_ns[chip] || (lcd->bus.stalled && lcd->stuck_busy);
}

/* The status is as it was when the strobe began: it takes a new strobe to see a change. */
static void give_status(mono_lcd_t *lcd, uint64_t now_ns, unsigned chip)
{
    lcd->bus.stalled = lcd->stuck_busy;

    const bool in_reset = is_in_reset(lcd, now_ns);
    const bool busy = in_reset || is_busy(lcd, now_ns, chip);

    lcd->bus.output = controller_of(lcd)->status(lcd, chip, busy, in_reset);
    lcd->bus.output_is_ready = !busy;
    lcd->status_reads++;
}

static bus_fault_t check_ready(const mono_lcd_t *lcd, uint64_t now_ns, unsigned chip)
{
    if (is_in_reset(lcd, now_ns)) {
        return BUS_MONO_IN_RESET;
    }
    if (is_busy(lcd, now_ns, chip)) {
        return BUS_MONO_BUSY;
    }
    return controller_of(lcd)->needs_status && !lcd->bus.seen_ready ? BUS_MONO_UNCHECKED : BUS_OK;
}

static void account_for(mono_lcd_t *lcd, const mono_transfer_t *transfer, strobe_t strobe)
{
    if (strobe == STROBE_READ) {
        lcd->bytes_read++;
    } else if (transfer->reached_ram) {
        lcd->bytes_written++;
    } else {
        lcd->commands++;
    }
    lcd->busy_total_ns += transfer->busy_ns;
    if (transfer->moved_view && !lcd->showed_noise) {
        lcd->showed_noise = shows_noise(lcd);
    }
    if (lcd->stick_after != 0 && --lcd->stick_after == 0) {
        lcd->stuck_busy = true;
    }
}

/* Passes a byte to or from each selected chip. */
static bus_fault_t transfer_byte(mono_lcd_t *lcd, uint64_t now_ns, mono_pins_t pins,
                                 strobe_t strobe)
{
    const mono_controller_t *controller = controller_of(lcd);
    const unsigned chips = selected_chips(lcd, pins);
    mono_transfer_t transfer = {
        .is_command = is_command(lcd, pins), .value = pins.data, .busy_ns = lcd->busy_ns};

    for (; transfer.chip < lcd->module.chips; transfer.chip++) {
        if (!(chips >> transfer.chip & 1)) {
            continue;
        }
        bus_fault_t fault = check_ready(lcd, now_ns, transfer.chip);
        if (fault == BUS_OK) {
            fault = (strobe == STROBE_READ ? controller->read : controller->write)(lcd, &transfer);
        }
        if (fault != BUS_OK) {
            return fault;
        }
        lcd->bus.busy_ends_ns[transfer.chip] = now_ns + transfer.busy_ns;
    }
    lcd->bus.output = transfer.value;
    lcd->bus.output_is_ready = false;
    lcd->bus.seen_ready = false;
    account_for(lcd, &transfer, strobe);
    return BUS_OK;
}

/* ---- Edges ---- */

static bus_fault_t begin_read(mono_lcd_t *lcd, uint64_t now_ns, mono_pins_t pins)
{
    const unsigned chips = selected_chips(lcd, pins);

    if (chips & (chips - 1)) {
        return BUS_MONO_TWO_READ;
    }
    if (!is_command(lcd, pins)) {
        return transfer_byte(lcd, now_ns, pins, STROBE_READ);
    }
    give_status(lcd, now_ns, chips / 2); /* 1, 2 or 4 */
    return BUS_OK;
}

static bus_fault_t begin_strobe(mono_lcd_t *lcd, uint64_t now_ns, mono_pins_t pins, strobe_t strobe)
{
    mono_bus_t *bus = &lcd->bus;

    if ((control_lines(lcd) | select_lines(lcd)) & ~(unsigned)pins.driven_lines) {
        return BUS_MONO_FLOATING;
    }
    if (now_ns < bus->control_valid_ns) {
        return BUS_MONO_CONTROL_SETUP;
    }
    if (now_ns < bus->gap_ends_ns) {
        return BUS_MONO_SHORT_GAP;
    }
    if (now_ns < bus->cycle_ends_ns) {
        return BUS_MONO_SHORT_CYCLE;
    }
    bus->strobe_began_ns = now_ns;
    bus->cycle_ends_ns = now_ns + controller_of(lcd)->timing.cycle;
    return strobe == STROBE_READ ? begin_read(lcd, now_ns, pins) : BUS_OK;
}

static bus_fault_t end_strobe(mono_lcd_t *lcd, uint64_t now_ns, strobe_t strobe)
{
    const mono_timing_t *timing = &controller_of(lcd)->timing;
    mono_bus_t *bus = &lcd->bus;
    const uint64_t pulse_ns = now_ns - bus->strobe_began_ns;

    if (pulse_ns < timing->pulse) {
        return BUS_MONO_SHORT_PULSE;
    }
    bus->gap_ends_ns = now_ns + timing->gap;
    bus->control_free_ns = now_ns + timing->control_hold;
    if (strobe == STROBE_READ) {
        if (!is_command(lcd, bus->pins)) {
            /* As after a write, the work starts when the strobe ends. */
            bus->busy_ends_ns[selected_chips(lcd, bus->pins) / 2] += pulse_ns;
        }
        return BUS_OK;
    }
    if (bus->pins.driven_data != ALL_DATA) {
        return BUS_MONO_FLOATING;
    }
    if (now_ns < bus->data_valid_ns) {
        return BUS_MONO_DATA_SETUP;
    }
    bus->data_free_ns = now_ns + timing->data_hold;
    return transfer_byte(lcd, now_ns, bus->pins, STROBE_WRITE);
}

static bus_fault_t move_reset(mono_lcd_t *lcd, uint64_t now_ns, bool high)
{
    mono_bus_t *bus = &lcd->bus;

    if (high) {
        bus->reset_ends_ns = now_ns + lcd->busy_ns;
        return now_ns - bus->reset_began_ns < controller_of(lcd)->timing.reset
                   ? BUS_MONO_SHORT_RESET
                   : BUS_OK;
    }
    bus->reset_began_ns = now_ns;
    bus->reset_ends_ns = UINT64_MAX;
    bus->seen_ready = false;
    controller_of(lcd)->reset(lcd);
    return BUS_OK;
}

/* Notes what has moved other than the strobe. `held` if that is, or was until now, active. */
static bus_fault_t move_levels(mono_lcd_t *lcd, uint64_t now_ns, mono_pins_t pins, bool held)
{
    const mono_timing_t *timing = &controller_of(lcd)->timing;
    mono_bus_t *bus = &lcd->bus;
    const mono_pins_t old = bus->pins;
    const unsigned moved = (old.lines ^ pins.lines) | (old.driven_lines ^ pins.driven_lines);

    if (moved & control_lines(lcd)) {
        if (held || now_ns < bus->control_free_ns) {
            return BUS_MONO_CONTROL_HOLD;
        }
        bus->control_valid_ns = now_ns + timing->control_setup;
    }
    if (old.driven_data != pins.driven_data || ((old.data ^ pins.data) & pins.driven_data)) {
        if (now_ns < bus->data_free_ns) {
            return BUS_MONO_DATA_HOLD;
        }
        bus->data_valid_ns = now_ns + timing->data_setup;
    }
    if ((old.lines ^ pins.lines) & MONO_RESET) {
        return move_reset(lcd, now_ns, pins.lines & MONO_RESET);
    }
    return BUS_OK;
}

static bus_fault_t follow_pins(mono_lcd_t *lcd, uint64_t now_ns, mono_pins_t pins)
{
    const strobe_t before = strobe_of(lcd, lcd->bus.pins);
    const strobe_t after = strobe_of(lcd, pins);
    bus_fault_t fault = BUS_OK;

    if (after == STROBE_BOTH) {
        return BUS_MONO_TWO_STROBES;
    }
    if (after == STROBE_READ && pins.driven_data != 0) {
        return BUS_MONO_CONTENTION;
    }
    if (before != after && before != STROBE_NONE) {
        fault = end_strobe(lcd, now_ns, before);
    }
    if (fault == BUS_OK) {
        fault = move_levels(lcd, now_ns, pins, before != STROBE_NONE);
    }
    if (fault == BUS_OK && before != after && after != STROBE_NONE) {
        fault = begin_strobe(lcd, now_ns, pins, after);
    }
    return fault;
}

bus_fault_t mono_lcd_set_pins(mono_lcd_t *lcd, uint64_t now_ns, mono_pins_t pins)
{
    mono_bus_t *bus = &lcd->bus;

    pins.lines = (uint16_t)((pins.lines & pins.driven_lines) | (HIGH_AT_REST & ~pins.driven_lines));

    const bus_fault_t fault = lcd->absent ? BUS_OK : follow_pins(lcd, now_ns, pins);

    bus->pins = pins;
    bus->last_driven = (uint8_t)(pins.data | (bus->last_driven & ~pins.driven_data));
    return fault;
}

bool mono_lcd_is_driving(const mono_lcd_t *lcd)
{
    return !lcd->absent && strobe_of(lcd, lcd->bus.pins) == STROBE_READ;
}

uint8_t mono_lcd_data_levels(const mono_lcd_t *lcd)
{
    return mono_lcd_is_driving(lcd) ? lcd->bus.output : lcd->bus.last_driven;
}

bus_fault_t mono_lcd_read(mono_lcd_t *lcd, uint64_t now_ns, uint8_t *value)
{
    mono_bus_t *bus = &lcd->bus;

    *value = mono_lcd_data_levels(lcd);
    if (!mono_lcd_is_driving(lcd)) {
        return lcd->absent || bus->pins.driven_data == ALL_DATA ? BUS_OK : BUS_MONO_IDLE_READ;
    }
    if (now_ns < bus->strobe_began_ns + controller_of(lcd)->timing.read_delay) {
        return BUS_MONO_EARLY_READ;
    }
    bus->seen_ready = bus->output_is_ready;
    return BUS_OK;
}
