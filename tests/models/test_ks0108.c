/* The KS0108's model against its data sheet. Bytes and times are literal on purpose. */
#include <string.h>

#include "probe.h"

/* The least that the data sheet allows, and then a rest that outlasts the busy time. */
static const times_t least = {.control_setup = 140,
                              .pulse = 450,
                              .data_setup = 200,
                              .read_delay = 320,
                              .control_hold = 10,
                              .data_hold = 10,
                              .rest = 8000};

static int start(void **state)
{
    (void)state;
    power_up((mono_lcd_module_t){.kind = MONO_LCD_KS0108}, 1, MONO_CS1 | MONO_RS, least);
    return 0;
}

static void command(uint8_t byte)
{
    write_byte(false, byte);
}
static void data(uint8_t byte)
{
    write_byte(true, byte);
}
static uint8_t status(void)
{
    return read_byte(false);
}

static void select_only(unsigned lines)
{
    set_lines(MONO_CS1 | MONO_CS2 | MONO_CS3, lcd.module.select_low);
    set_lines(lines, !lcd.module.select_low);
}

static void clear_and_show(void)
{
    select_only(MONO_CS1 | MONO_CS2 | MONO_CS3);
    for (uint8_t page = 0xB8; page <= 0xBF; page++) {
        command(page);
        for (int column = 0; column < 64; column++) {
            data(0);
        }
    }
    command(0x3F);
    command(0xB8);
    command(0x40);
    select_only(MONO_CS1);
}

static void one_command(void)
{
    command(0x3E);
}
static void one_status(void)
{
    status();
}

static void each_time_is_checked_to_the_nanosecond(void **state)
{
    (void)state;
    assert_least(start, &times.pulse, one_command, BUS_MONO_SHORT_PULSE);
    assert_least(start, &times.pulse, one_status, BUS_MONO_SHORT_PULSE);
    assert_least(start, &times.control_setup, one_command, BUS_MONO_CONTROL_SETUP);
    assert_least(start, &times.control_setup, one_status, BUS_MONO_CONTROL_SETUP);
    assert_least(start, &times.data_setup, one_command, BUS_MONO_DATA_SETUP);
    assert_least(start, &times.read_delay, one_status, BUS_MONO_EARLY_READ);
    assert_least(start, &times.control_hold, one_command, BUS_MONO_CONTROL_HOLD);
}

static void poll_twice(unsigned high_ns, unsigned low_ns)
{
    start(NULL);
    status();
    set_lines(MONO_RS, false);
    wait_ns(140);
    set_lines(MONO_E, true);
    wait_ns(high_ns);
    set_lines(MONO_E, false);
    wait_ns(low_ns);
    set_lines(MONO_E, true);
}

static void e_stays_low_for_450_ns_and_a_cycle_takes_1000(void **state)
{
    (void)state;
    poll_twice(550, 450);
    assert_fault(BUS_OK);
    poll_twice(551, 449);
    assert_fault(BUS_MONO_SHORT_GAP);
    poll_twice(450, 549);
    assert_fault(BUS_MONO_SHORT_CYCLE);
}

static void raise_e(unsigned lines)
{
    start(NULL);
    set_lines(lines, true);
    wait_ns(140);
    set_lines(MONO_E, true);
    wait_ns(450);
}

static void nothing_may_move_while_e_is_high(void **state)
{
    (void)state;
    raise_e(0);
    set_lines(MONO_RS, false);
    assert_fault(BUS_MONO_CONTROL_HOLD);
    raise_e(0);
    set_lines(MONO_CS2, true);
    assert_fault(BUS_MONO_CONTROL_HOLD);
}

static void data_is_taken_as_e_falls_and_held_for_10_ns(void **state)
{
    (void)state;
    for (unsigned hold = 9; hold <= 10; hold++) {
        raise_e(0);
        drive_data(0x11);
        wait_ns(200);
        drive_data(0x22);
        wait_ns(200);
        const unsigned address = lcd.ks0108[0].page * 64U + lcd.ks0108[0].column;
        set_lines(MONO_E, false);
        assert_int_equal(lcd.ram[address], 0x22);
        wait_ns(hold);
        drive_data(0x33);
        assert_fault(hold == 10 ? BUS_OK : BUS_MONO_DATA_HOLD);
    }
}

static void exactly_one_side_drives_the_pins(void **state)
{
    (void)state;
    raise_e(MONO_RW);
    drive_data(0);
    assert_fault(BUS_MONO_CONTENTION);

    raise_e(MONO_RW | MONO_CS3);
    assert_fault(BUS_MONO_TWO_READ);

    raise_e(0);
    set_lines(MONO_E, false);
    assert_fault(BUS_MONO_FLOATING);

    start(NULL);
    pins.driven_lines &= (uint16_t)~MONO_CS2;
    command(0x3E);
    assert_fault(BUS_MONO_FLOATING);

    raise_e(MONO_RW);
    set_lines(MONO_E, false);
    sample_data();
    assert_fault(BUS_MONO_IDLE_READ);
}

static void a_busy_chip_gives_only_its_status(void **state)
{
    (void)state;
    times.rest = 450;
    data(0);
    assert_int_equal(status(), 0xA0);
    select_only(MONO_CS2);
    assert_int_equal(status(), 0x20);
    data(0);
    assert_fault(BUS_OK);
    select_only(MONO_CS1);
    data(0);
    assert_fault(BUS_MONO_BUSY);

    start(NULL);
    times.rest = 450;
    read_byte(true);
    read_byte(true);
    assert_fault(BUS_MONO_BUSY);
}

static void it_is_busy_for_8_us_from_the_fall_of_e(void **state)
{
    (void)state;
    for (unsigned ns = 7999; ns <= 8000; ns++) {
        times.rest = ns - 10 - 140;
        data(0);
        assert_int_equal(status(), ns == 8000 ? 0x20 : 0xA0);
        read_byte(true);
        assert_int_equal(status(), ns == 8000 ? 0x20 : 0xA0);
    }
}

static void status_bit_5_is_set_while_the_display_is_off(void **state)
{
    (void)state;
    assert_int_equal(status(), 0x20);
    command(0x3F);
    assert_int_equal(status(), 0x00);
    command(0x3E);
    assert_int_equal(status(), 0x20);
}

static void d0_is_the_top_dot_and_the_column_wraps_within_its_page(void **state)
{
    (void)state;
    clear_and_show();
    command(0xB9);
    command(0x7F);
    data(0x83);
    data(0x01);
    assert_string_equal(dots_down(63, 7, 10), ".##.....#.");
    assert_string_equal(dots_down(0, 7, 10), ".#........");
    assert_string_equal(dots_down(64, 7, 10), "..........");
}

static void a_read_gives_what_the_one_before_fetched(void **state)
{
    (void)state;
    command(0xBA);
    command(0x45);
    data(0x11);
    data(0x22);
    data(0x33);
    command(0x45);
    read_byte(true);
    assert_int_equal(read_byte(true), 0x11);
    command(0x47);
    assert_int_equal(read_byte(true), 0x22);
    assert_int_equal(read_byte(true), 0x33);
    data(0x44);
    assert_int_equal(lcd.ram[2 * 64 + 9], 0x44);
}

static void each_chip_has_its_own_start_line(void **state)
{
    (void)state;
    clear_and_show();
    select_only(MONO_CS1 | MONO_CS2);
    data(0x09);
    select_only(MONO_CS2);
    command(0xC2);
    assert_string_equal(dots_down(0, 0, 4), "#..#");
    assert_string_equal(dots_down(64, 0, 4), ".#..");
    assert_string_equal(dots_down(64, 60, 4), "..#.");
}

static void selects_may_be_active_low_and_in_either_order(void **state)
{
    (void)state;
    power_up((mono_lcd_module_t){MONO_LCD_KS0108, 2, true, true, 0}, 1, 0, least);
    assert_int_equal(lcd.width, 128);
    clear_and_show();
    assert_int_equal(pins.lines & (MONO_CS1 | MONO_CS2), MONO_CS2);
    data(0x01);
    assert_string_equal(dots_across(0, 0, 2), "..");
    assert_string_equal(dots_across(63, 0, 3), ".#.");
}

static void reset_turns_it_off_and_keeps_the_ram(void **state)
{
    (void)state;
    clear_and_show();
    data(0x01);
    command(0xC5);
    pulse_reset(1000);
    assert_int_equal(status(), 0x30);
    assert_int_equal(status(), 0x20);
    assert_string_equal(dots_down(0, 0, 2), "..");
    command(0x3F);
    assert_string_equal(dots_down(0, 0, 2), "#.");
    pulse_reset(1000);
    command(0x3F);
    assert_fault(BUS_MONO_IN_RESET);

    start(NULL);
    pulse_reset(999);
    assert_fault(BUS_MONO_SHORT_RESET);
}

static void ram_starts_as_noise_that_follows_the_seed(void **state)
{
    uint8_t first[3 * 512];

    (void)state;
    memcpy(first, lcd.ram, sizeof first);
    command(0x3F);
    assert_true(lcd.showed_noise);
    start(NULL);
    assert_memory_equal(first, lcd.ram, sizeof first);
    clear_and_show();
    assert_false(lcd.showed_noise);
    power_up(lcd.module, 2, 0, least);
    assert_memory_not_equal(first, lcd.ram, sizeof first);
}

static void it_can_be_made_to_stay_busy(void **state)
{
    (void)state;
    lcd.stick_after = 2;
    data(0);
    assert_int_equal(status(), 0x20);
    data(0);
    wait_ns(1000000000);
    assert_int_equal(status(), 0xA0);
    lcd.stuck_busy = false;
    assert_int_equal(status(), 0x20);
    lcd.stuck_busy = true;
    status();
    assert_fault(BUS_OK);
    data(0);
    assert_fault(BUS_MONO_BUSY);
}

static void an_absent_module_leaves_the_pins_to_their_pull_ups(void **state)
{
    (void)state;
    lcd.absent = true;
    command(0x3F);
    assert_int_equal(status(), 0x3F);
    pins.data = 0xFF;
    assert_int_equal(status(), 0xFF);
}

static void only_the_138_commands_are_taken(void **state)
{
    (void)state;
    for (unsigned byte = 0; byte <= 0xFF; byte++) {
        start(NULL);
        command((uint8_t)byte);
        assert_fault((byte >= 0x3E && byte <= 0x7F) || byte >= 0xB8 ? BUS_OK
                                                                    : BUS_LCD_UNKNOWN_INSTRUCTION);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        PROBE_TEST(each_time_is_checked_to_the_nanosecond),
        PROBE_TEST(e_stays_low_for_450_ns_and_a_cycle_takes_1000),
        PROBE_TEST(nothing_may_move_while_e_is_high),
        PROBE_TEST(data_is_taken_as_e_falls_and_held_for_10_ns),
        PROBE_TEST(exactly_one_side_drives_the_pins),
        PROBE_TEST(a_busy_chip_gives_only_its_status),
        PROBE_TEST(it_is_busy_for_8_us_from_the_fall_of_e),
        PROBE_TEST(status_bit_5_is_set_while_the_display_is_off),
        PROBE_TEST(d0_is_the_top_dot_and_the_column_wraps_within_its_page),
        PROBE_TEST(a_read_gives_what_the_one_before_fetched),
        PROBE_TEST(each_chip_has_its_own_start_line),
        PROBE_TEST(selects_may_be_active_low_and_in_either_order),
        PROBE_TEST(reset_turns_it_off_and_keeps_the_ram),
        PROBE_TEST(ram_starts_as_noise_that_follows_the_seed),
        PROBE_TEST(it_can_be_made_to_stay_busy),
        PROBE_TEST(an_absent_module_leaves_the_pins_to_their_pull_ups),
        PROBE_TEST(only_the_138_commands_are_taken),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
