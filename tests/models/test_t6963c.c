/* The T6963C's model against its data sheet. Bytes and times are literal on purpose. */
#include "probe.h"

static int start(void **state)
{
    const times_t least = {.control_setup = 100,
                           .pulse = 80,
                           .data_setup = 80,
                           .read_delay = 150,
                           .control_hold = 10,
                           .data_hold = 40,
                           .rest = 2000};

    (void)state;
    power_up((mono_lcd_module_t){.kind = MONO_LCD_T6963C}, 1, 0, least);
    return 0;
}

static uint8_t status(void)
{
    return read_byte(true);
}

static void command(uint8_t byte)
{
    status();
    write_byte(true, byte);
}

static void data(uint8_t byte)
{
    status();
    write_byte(false, byte);
}

static uint8_t fetch(void)
{
    status();
    return read_byte(false);
}

static void set(uint8_t low, uint8_t high, uint8_t code)
{
    data(low);
    data(high);
    command(code);
}

static void clear_and_show(void)
{
    set(0x00, 0x00, 0x42);
    set(0x1E, 0x00, 0x43);
    command(0x80);
    set(0x00, 0x00, 0x24);
    command(0xB0);
    for (int i = 0; i < 3840; i++) {
        data(0);
    }
    command(0xB2);
    command(0x98);
}

static void one_command(void)
{
    command(0x80);
}

static void each_time_is_checked_to_the_nanosecond(void **state)
{
    (void)state;
    assert_least(start, &times.pulse, one_command, BUS_MONO_SHORT_PULSE);
    assert_least(start, &times.control_setup, one_command, BUS_MONO_CONTROL_SETUP);
    assert_least(start, &times.data_setup, one_command, BUS_MONO_DATA_SETUP);
    assert_least(start, &times.data_hold, one_command, BUS_MONO_DATA_HOLD);
    assert_least(start, &times.read_delay, one_command, BUS_MONO_EARLY_READ);
}

static void a_delay_cannot_replace_the_status_check(void **state)
{
    (void)state;
    command(0x80);
    wait_ns(1000000);
    write_byte(true, 0x80);
    assert_fault(BUS_MONO_UNCHECKED);
}

static void a_status_that_said_busy_is_no_check(void **state)
{
    (void)state;
    times.rest = 0;
    command(0x80);
    assert_int_equal(status(), 0x20);
    wait_ns(1000000);
    write_byte(true, 0x80);
    assert_fault(BUS_MONO_UNCHECKED);

    start(NULL);
    times.rest = 0;
    command(0x80);
    command(0x80);
    assert_fault(BUS_MONO_BUSY);
}

static void each_mode_has_its_own_ready_bits(void **state)
{
    (void)state;
    assert_int_equal(status(), 0x23);
    command(0xB0);
    assert_int_equal(status(), 0x28);
    command(0xB2);
    command(0xB1);
    assert_int_equal(status(), 0x24);
    command(0xB2);
    assert_int_equal(status(), 0x23);
    lcd.stuck_busy = true;
    assert_int_equal(status(), 0x20);
}

static void d7_is_the_leftmost_dot_and_a_row_is_30_bytes(void **state)
{
    (void)state;
    clear_and_show();
    set(0x1D, 0x00, 0x24);
    command(0xB0);
    data(0x83);
    data(0xA0);
    command(0xB2);
    assert_string_equal(dots_across(231, 0, 9), ".#.....##");
    assert_string_equal(dots_across(0, 1, 4), "#.#.");
    assert_false(lcd.showed_noise);
    set(0x1E, 0x00, 0x42);
    assert_string_equal(dots_across(0, 0, 4), "#.#.");
    assert_true(lcd.showed_noise);
    command(0x90);
    assert_string_equal(dots_across(0, 0, 4), "....");
}

static void single_bytes_move_the_pointer_up_down_or_not_at_all(void **state)
{
    (void)state;
    set(0x34, 0x12, 0x24);
    data(0x11);
    command(0xC0);
    data(0x99);
    command(0xC4);
    data(0x22);
    command(0xC2);
    assert_memory_equal(&lcd.ram[0x1234], "\x11\x22", 2);
    command(0xC1);
    assert_int_equal(fetch(), 0x11);
    command(0xC5);
    assert_int_equal(fetch(), 0x22);
    command(0xC3);
    assert_int_equal(fetch(), 0x22);

    command(0xB1);
    assert_int_equal(fetch(), 0x11);
    assert_int_equal(fetch(), 0x22);
}

static void a_bit_command_leaves_the_pointer(void **state)
{
    (void)state;
    clear_and_show();
    set(0x00, 0x00, 0x24);
    command(0xFF);
    command(0xFE);
    command(0xF8);
    command(0xF6);
    assert_string_equal(dots_across(0, 0, 9), "#......#.");
}

static void auto_mode_takes_only_its_data_and_b2(void **state)
{
    (void)state;
    command(0xB0);
    command(0x98);
    assert_fault(BUS_MONO_AUTO_MODE);
    start(NULL);
    command(0xB0);
    fetch();
    assert_fault(BUS_MONO_AUTO_MODE);
    start(NULL);
    command(0xB1);
    data(0);
    assert_fault(BUS_MONO_AUTO_MODE);
}

static void a_command_takes_exactly_its_operands(void **state)
{
    (void)state;
    data(0);
    command(0x24);
    assert_fault(BUS_MONO_OPERANDS);
    start(NULL);
    set(0, 0, 0xC0);
    assert_fault(BUS_MONO_OPERANDS);
    start(NULL);
    set(0, 0, 0x23);
    assert_fault(BUS_LCD_UNKNOWN_INSTRUCTION);
    start(NULL);
    fetch();
    assert_fault(BUS_MONO_NOTHING_TO_READ);
    start(NULL);
    command(0x9C);
    assert_fault(BUS_MONO_NOT_MODELLED);
}

static void one_strobe_at_a_time_and_only_with_ce_low(void **state)
{
    (void)state;
    set_lines(MONO_CS1, true);
    set_lines(MONO_RD | MONO_WR, false);
    assert_fault(BUS_OK);
    set_lines(MONO_CS1, false);
    assert_fault(BUS_MONO_TWO_STROBES);
    start(NULL);
    drive_data(0);
    set_lines(MONO_RD, false);
    assert_fault(BUS_MONO_CONTENTION);
}

static void reset_takes_six_clocks_and_ends_auto_mode(void **state)
{
    (void)state;
    command(0xB0);
    pulse_reset(2000);
    assert_int_equal(status(), 0x00);
    assert_int_equal(status(), 0x23);
    assert_fault(BUS_OK);
    pulse_reset(1999);
    assert_fault(BUS_MONO_SHORT_RESET);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        PROBE_TEST(each_time_is_checked_to_the_nanosecond),
        PROBE_TEST(a_delay_cannot_replace_the_status_check),
        PROBE_TEST(a_status_that_said_busy_is_no_check),
        PROBE_TEST(each_mode_has_its_own_ready_bits),
        PROBE_TEST(d7_is_the_leftmost_dot_and_a_row_is_30_bytes),
        PROBE_TEST(single_bytes_move_the_pointer_up_down_or_not_at_all),
        PROBE_TEST(a_bit_command_leaves_the_pointer),
        PROBE_TEST(auto_mode_takes_only_its_data_and_b2),
        PROBE_TEST(a_command_takes_exactly_its_operands),
        PROBE_TEST(one_strobe_at_a_time_and_only_with_ce_low),
        PROBE_TEST(reset_takes_six_clocks_and_ends_auto_mode),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
