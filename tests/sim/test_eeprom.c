#include "support.h"

#define WRITE_CYCLES 136000U /* 8.5 ms */

static uint8_t image[MCU_EEPROM_SIZE];

/* Leaves the EEPROM in `image`. */
static uint64_t cycles_of(uint8_t scene)
{
    simulator_t *simulator = open_scene("eeprom", scene, (simulator_config_t){0});
    const uint64_t cycles = run_to_halt(simulator).marks[0].cycles;

    simulator_read_eeprom(simulator, image);
    simulator_close(simulator);
    return cycles;
}

static void a_write_takes_the_chips_time(void **state)
{
    (void)state;
    assert_in_range(cycles_of(EEPROM_WRITE), 2 * WRITE_CYCLES, 2 * WRITE_CYCLES + 100);
    assert_memory_equal(image, "\x11\xA5\x33\xFF", 4);
    assert_int_equal(image[0xFFF], 0x5A);
}

static void a_write_finishes_after_a_halt(void **state)
{
    (void)state;
    cycles_of(EEPROM_WRITE_AND_HALT);
    assert_memory_equal(image, "\x11\xA5\x33", 3);
}

static void a_late_strobe_writes_nothing(void **state)
{
    (void)state;
    cycles_of(EEPROM_LATE_STROBE);
    assert_memory_equal(image, "\x11\x22\x33", 3);
}

static void during_a_write_nothing_else_is_taken(void **state)
{
    simulator_t *simulator = open_scene("eeprom", EEPROM_MEDDLE, (simulator_config_t){0});

    (void)state;
    run_to_halt(simulator);
    simulator_read_eeprom(simulator, image);
    assert_memory_equal(image, "\x11\xA5\x33", 3);
    assert_memory_equal(variable(simulator, "seen"), "\x77\x01", 2);
    simulator_close(simulator);
}

static void the_ready_interrupt_lasts_until_a_write_begins(void **state)
{
    (void)state;
    assert_in_range(cycles_of(EEPROM_BY_INTERRUPT), 3 * WRITE_CYCLES, 3 * WRITE_CYCLES + 500);
    assert_memory_equal(image, "\x11\x22\x33\x03\x04\x05\xFF", 7);
}

static void a_read_halts_the_cpu_for_four_cycles(void **state)
{
    simulator_t *simulator = open_scene("eeprom", EEPROM_READ, (simulator_config_t){0});

    (void)state;
    assert_int_equal(run_to_halt(simulator).marks[1].cycles, 2 + 4 + 1); /* SBI, and the OUT */
    simulator_close(simulator);
}

static void a_power_cut_spoils_only_the_byte_being_written(void **state)
{
    simulator_t *simulator = open_scene("eeprom", EEPROM_WRITE, (simulator_config_t){0});
    unsigned spoilt = 0;

    (void)state;
    for (unsigned ms = 1; ms <= 8; ms++) {
        simulator_run(simulator, 0.001, NULL, NULL);
        simulator_read_eeprom(simulator, image);
        spoilt += image[1] != 0x22 && image[1] != 0xA5;
        assert_int_equal(image[0], 0x11);
        assert_int_equal(image[2], 0x33);
        assert_int_equal(image[0xFFF], 0xFF);
    }
    assert_in_range(spoilt, 6, 8);
    simulator_run(simulator, 0.001, NULL, NULL);
    simulator_read_eeprom(simulator, image);
    assert_int_equal(image[1], 0xA5);
    simulator_close(simulator);
}

static void assert_reads(const char *path, const char *bytes)
{
    simulator_t *simulator =
        open_scene("eeprom", EEPROM_READ, (simulator_config_t){.eeprom = path});

    run_to_halt(simulator);
    assert_memory_equal(variable(simulator, "seen"), bytes, 3);
    simulator_close(simulator);
}

static void an_image_is_laid_over_the_section_and_can_be_saved(void **state)
{
    const scratch_file_t file = scratch_file("\x99", 1);
    simulator_t *simulator =
        open_scene("eeprom", EEPROM_WRITE, (simulator_config_t){.eeprom = file.path});
    problem_t problem;

    (void)state;
    assert_reads(file.path, "\x99\x22\x33");
    run_to_halt(simulator);
    assert_true(simulator_save_eeprom(simulator, file.path, &problem));
    assert_reads(file.path, "\x99\xA5\x33");
    simulator_close(simulator);
    remove(file.path);
}

static void an_image_of_over_4_kb_is_refused(void **state)
{
    static const uint8_t bytes[4097];
    const scratch_file_t file = scratch_file(bytes, sizeof bytes);

    (void)state;
    assert_refused((simulator_config_t){.eeprom = file.path}, "*/hzd-sim-*: *");
    remove(file.path);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_write_takes_the_chips_time),
        cmocka_unit_test(a_write_finishes_after_a_halt),
        cmocka_unit_test(a_late_strobe_writes_nothing),
        cmocka_unit_test(during_a_write_nothing_else_is_taken),
        cmocka_unit_test(the_ready_interrupt_lasts_until_a_write_begins),
        cmocka_unit_test(a_read_halts_the_cpu_for_four_cycles),
        cmocka_unit_test(a_power_cut_spoils_only_the_byte_being_written),
        cmocka_unit_test(an_image_is_laid_over_the_section_and_can_be_saved),
        cmocka_unit_test(an_image_of_over_4_kb_is_refused),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
