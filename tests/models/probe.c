#include "probe.h"

mono_lcd_t lcd;
mono_pins_t pins;
times_t times;

static uint64_t now_ns;
static bus_fault_t kept_fault;
static bool looked;

static void keep(bus_fault_t fault)
{
    if (kept_fault == BUS_OK) {
        kept_fault = fault;
        looked = false;
    }
}

void power_up(mono_lcd_module_t module, uint32_t seed, unsigned high, times_t usual)
{
    mono_lcd_init(&lcd, module, seed);
    now_ns = 0;
    kept_fault = BUS_OK;
    times = usual;
    pins = (mono_pins_t){.driven_lines = UINT16_MAX};
    set_lines(high | MONO_RD | MONO_WR | MONO_RESET, true);
    wait_ns(1000);
}

void wait_ns(unsigned ns)
{
    now_ns += ns;
}

void show_pins(void)
{
    keep(mono_lcd_set_pins(&lcd, now_ns, pins));
}

void set_lines(unsigned lines, bool high)
{
    pins.lines = (uint16_t)(high ? pins.lines | lines : pins.lines & ~lines);
    show_pins();
}

void drive_data(uint8_t byte)
{
    pins.data = byte;
    pins.driven_data = 0xFF;
    show_pins();
}

uint8_t sample_data(void)
{
    uint8_t byte = 0;

    keep(mono_lcd_read(&lcd, now_ns, &byte));
    return byte;
}

void pulse_reset(unsigned ns)
{
    set_lines(MONO_RESET, false);
    wait_ns(ns);
    set_lines(MONO_RESET, true);
}

static void strobe(bool reading, bool active)
{
    if (lcd.module.kind == MONO_LCD_T6963C) {
        set_lines(reading ? MONO_RD : MONO_WR, !active);
    } else {
        set_lines(MONO_E, active);
    }
}

static void begin(bool rs, bool reading)
{
    set_lines(MONO_RS, rs);
    set_lines(MONO_RW, reading);
    wait_ns(times.control_setup);
    strobe(reading, true);
}

/* RS goes to the other level and the data floats, so that every set-up and hold time counts. */
static void end(bool rs, bool reading)
{
    strobe(reading, false);
    wait_ns(times.control_hold);
    set_lines(MONO_RS, !rs);
    wait_ns(times.data_hold > times.control_hold ? times.data_hold - times.control_hold : 0);
    pins.data = pins.driven_data = 0;
    show_pins();
    wait_ns(times.rest);
}

void write_byte(bool rs, uint8_t byte)
{
    if (times.data_setup >= times.pulse) {
        drive_data(byte);
        begin(rs, false);
        wait_ns(times.pulse);
    } else {
        begin(rs, false);
        wait_ns(times.pulse - times.data_setup);
        drive_data(byte);
        wait_ns(times.data_setup);
    }
    end(rs, false);
}

uint8_t read_byte(bool rs)
{
    begin(rs, true);
    wait_ns(times.read_delay);

    const uint8_t byte = sample_data();
    wait_ns(times.pulse > times.read_delay ? times.pulse - times.read_delay : 0);
    end(rs, true);
    return byte;
}

const char *first_fault(void)
{
    looked = true;
    return bus_fault_text(kept_fault);
}

int expect_no_fault(void **state)
{
    (void)state;
    if (!looked && kept_fault != BUS_OK) {
        print_error("%s\n", bus_fault_text(kept_fault));
        return -1;
    }
    return 0;
}

void assert_least(int (*start)(void **), unsigned *time, void (*access)(void), bus_fault_t fault)
{
    start(NULL);
    access();
    assert_fault(BUS_OK);
    start(NULL);
    --*time;
    access();
    assert_fault(fault);
}

static const char *dots_along(unsigned x, unsigned y, unsigned count, bool down)
{
    static char text[65];

    assert_true(count < sizeof text);
    for (unsigned i = 0; i < count; i++) {
        text[i] = mono_lcd_dot(&lcd, down ? x : x + i, down ? y + i : y) ? '#' : '.';
    }
    text[count] = '\0';
    return text;
}

const char *dots_across(unsigned x, unsigned y, unsigned count)
{
    return dots_along(x, y, count, false);
}

const char *dots_down(unsigned x, unsigned y, unsigned count)
{
    return dots_along(x, y, count, true);
}
