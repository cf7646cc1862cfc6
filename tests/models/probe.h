/* Works a monochrome LCD's pins by hand, with no driver. The first fault is kept. */
#ifndef HZD_TESTS_MODELS_PROBE_H
#define HZD_TESTS_MODELS_PROBE_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "models/mono_lcd.h"

/* The times of one access, in ns. */
typedef struct {
    unsigned control_setup, pulse, data_setup, read_delay;
    unsigned control_hold, data_hold;
    unsigned rest; /* after both holds */
} times_t;

extern mono_lcd_t lcd;
extern mono_pins_t pins;
extern times_t times;

/* Drives every line, with those in `high` high, and the strobes and /RESET at rest. */
void power_up(mono_lcd_module_t module, uint32_t seed, unsigned high, times_t usual);

void wait_ns(unsigned ns);
void show_pins(void);
void set_lines(unsigned lines, bool high);
void drive_data(uint8_t byte);
uint8_t sample_data(void);
void pulse_reset(unsigned ns);

/* One access each, with the selects as they are. */
void write_byte(bool rs, uint8_t byte);
uint8_t read_byte(bool rs);

/* The first fault since power-up. */
const char *first_fault(void);
#define assert_fault(fault) assert_string_equal(first_fault(), bus_fault_text(fault))

/* A CMocka tear-down function: fails on a fault that the test has not looked at. */
int expect_no_fault(void **state);
#define PROBE_TEST(test) cmocka_unit_test_setup_teardown(test, start, expect_no_fault)

/* With `*time` as it is, `access` is no fault. With 1 ns less it is `fault`. */
void assert_least(int (*start)(void **), unsigned *time, void (*access)(void), bus_fault_t fault);

/* Dots from (x, y), rightward or downward, as '#' and '.'. */
const char *dots_across(unsigned x, unsigned y, unsigned count);
const char *dots_down(unsigned x, unsigned y, unsigned count);

#endif
