#include "mock_lcd.h"

#include <hzd_port.h>

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

_Static_assert(1 << HZD_MONO_E == MONO_E && 1 << HZD_MONO_RESET == MONO_RESET,
               "the model's lines are in the port's order");

static mono_lcd_t lcd = {.absent = true};
static mono_pins_t pins;
static uint64_t now_ns;

mono_lcd_t *mock_lcd_power_up(mono_lcd_module_t module, uint32_t seed)
{
    mono_lcd_init(&lcd, module, seed);
    pins = (mono_pins_t){0};
    now_ns = 0;
    return &lcd;
}

uint64_t mock_lcd_now_ns(void)
{
    return now_ns;
}

void mock_lcd_wait(uint64_t ns)
{
    now_ns += ns;
}

static void check(bus_fault_t fault)
{
    if (fault != BUS_OK) {
        fprintf(stderr, "mock LCD: %s, at %" PRIu64 " ns\n", bus_fault_text(fault), now_ns);
        abort();
    }
}

static void show_pins(void)
{
    check(mono_lcd_set_pins(&lcd, now_ns, pins));
}

void hzd_port_mono_claim(hzd_mono_line_t line, bool high)
{
    pins.driven_lines |= (uint16_t)(1U << line);
    hzd_port_mono_set(line, high);
}

void hzd_port_mono_set(hzd_mono_line_t line, bool high)
{
    pins.lines = (uint16_t)((pins.lines & ~(1U << line)) | (unsigned)high << line);
    show_pins();
}

void hzd_port_mono_drive(bool driven)
{
    pins.driven_data = driven ? 0xFF : 0;
    show_pins();
}

void hzd_port_mono_put(uint8_t byte)
{
    pins.data = byte;
    show_pins();
}

uint8_t hzd_port_mono_get(void)
{
    uint8_t byte = 0;

    check(mono_lcd_read(&lcd, now_ns, &byte));
    return byte;
}

void hzd_port_delay_ns(uint16_t ns)
{
    mock_lcd_wait(ns);
}
