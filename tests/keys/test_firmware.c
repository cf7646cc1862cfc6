/* The keys and the settings as AVR code, with bouncing contacts and a slow EEPROM. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "../support/simulated.h"

#include <string.h>

#define FIRMWARE(name) FIRMWARE_DIR "/keys-" name ".elf"
#define IMAGE          "keys-eeprom.bin"

enum {
    MASKED_LIMIT_CYCLES = 100,
    STEP = -0x01010101
};

static simulator_t *simulator;
static uint64_t longest_masked;

static int power_down(void **state)
{
    (void)state;
    if (simulator) {
        simulator_close(simulator);
    }
    simulator = NULL;
    return 0;
}

static void power_up(simulator_config_t config)
{
    power_down(NULL);
    simulator = open_simulator(&config);
}

static void note_mark(simulator_t *source, const mark_t *mark, void *context)
{
    (void)source;
    (void)context;
    longest_masked = mark->masked > longest_masked ? mark->masked : longest_masked;
}

static simulator_end_t run_ms(double ms)
{
    const simulator_end_t end = simulator_run(simulator, ms / 1000, note_mark, NULL);

    assert_string_equal(simulator_fault(simulator), "");
    assert_in_range(longest_masked, 0, MASKED_LIMIT_CYCLES);
    return end;
}

static int16_t word(const char *name)
{
    return (int16_t)(variable(simulator, name)[0] | variable(simulator, name)[1] << 8);
}

static void start_typing(const char *firmware, const char *board, const uint8_t toggled[3])
{
    power_up((simulator_config_t){.firmware = firmware, .board = board, .seed = 1});
    memcpy(variable(simulator, "toggled"), toggled, 3);
    run_ms(10);
}

static void set_key(const char *name, bool pressed, double then_ms)
{
    assert_true(simulator_set_key(simulator, name, pressed));
    run_ms(then_ms);
}

static void tap_each(const char *const *names)
{
    for (; *names; names++) {
        set_key(*names, true, 35);
        set_key(*names, false, 35);
    }
}

static void single_keys_count_once_each(void **state)
{
    static const char *const names[] = {"up",   "down", "enter", "enter", "back",
                                        "page", "left", "right", NULL};

    (void)state;
    start_typing(FIRMWARE("typing"), "colour", (uint8_t[]){0x80, 0x03, 0xFF});
    tap_each(names);
    assert_string_equal(variable(simulator, "typed"), "\1\2\3\3\4\5\6\7");
    assert_false(*variable(simulator, "pins_spoiled"));

    start_typing(FIRMWARE("typing-hd61830"), "hd61830", (uint8_t[]){0x80, 0x03, 0xF0});
    tap_each(names);
    assert_string_equal(variable(simulator, "typed"), "\1\2\3\3\4\5\6\7");
    assert_false(*variable(simulator, "pins_spoiled"));
}

static void matrix_keys_count_once_each(void **state)
{
    (void)state;
    start_typing(FIRMWARE("typing-ks0108"), "ks0108", (uint8_t[]){0, 0xFF, 0xFF});
    tap_each((const char *[]){"1", "2", "3", "up", "4", "5", "6", "down", "7", "8", "9", "page",
                              "back", "0", ".", "enter", NULL});
    assert_string_equal(variable(simulator, "typed"), "123\001456\002789\005\0040.\003");
    assert_false(*variable(simulator, "pins_spoiled"));
}

static void held_key_repeats_and_three_keys_show_no_ghost(void **state)
{
    (void)state;
    start_typing(FIRMWARE("typing-ks0108"), "ks0108", (uint8_t[]){0, 0, 0});
    set_key("down", true, 680);
    set_key("down", false, 35);
    set_key("1", true, 35);
    set_key("2", true, 35);
    set_key("4", true, 35);
    assert_string_equal(variable(simulator, "typed"), "\002\002\0021");
}

static void turn(const char *way, int detents)
{
    while (detents-- > 0) {
        set_key(way, true, SIMULATOR_DETENT_MS + 5);
        set_key(way, false, 1);
    }
}

static void bouncing_encoder_is_counted_exactly(void **state)
{
    (void)state;
    start_typing(FIRMWARE("typing"), "colour", (uint8_t[]){0, 0, 0});
    turn("cw", 3);
    assert_int_equal(word("detents"), 3);
    turn("ccw", 5);
    assert_int_equal(word("detents"), -2);
    assert_string_equal(variable(simulator, "typed"), "");
}

/* By port, the pins that must end with pull-ups. No other bit may be set. */
static void assert_only_pulled_up(const uint8_t pins[PORTS_COUNT])
{
    for (size_t i = 0; i < PORTS_COUNT; i++) {
        const port_t port = simulator_port(simulator, PORTS_LETTERS[i]);

        assert_int_equal(port.port, pins[i]);
        assert_int_equal(port.ddr, 0);
    }
}

static void check_matrix_is_at_rest(simulator_t *source, const mark_t *mark, void *presses)
{
    (void)source;
    (void)mark;
    assert_only_pulled_up((uint8_t[PORTS_COUNT]){0, 0, 0, 0xFF});
    ++*(int *)presses;
}

static void only_the_keys_own_pins_are_touched(void **state)
{
    int presses = 0;

    (void)state;
    start_typing(FIRMWARE("typing"), "colour", (uint8_t[]){0, 0, 0});
    assert_only_pulled_up((uint8_t[PORTS_COUNT]){0, 0xF0, 0, 0x4C, 0x0C});
    start_typing(FIRMWARE("typing-hd61830"), "hd61830", (uint8_t[]){0, 0, 0});
    assert_only_pulled_up((uint8_t[PORTS_COUNT]){0, 0, 0, 0x40, 0x0C, 0x0F});
    start_typing(FIRMWARE("typing-ks0108"), "ks0108", (uint8_t[]){0, 0, 0});
    assert_true(simulator_set_key(simulator, "5", true));
    simulator_run(simulator, 0.04, check_matrix_is_at_rest, &presses);
    assert_int_equal(presses, 1);
}

static int32_t found(size_t key)
{
    const uint8_t *bytes = variable(simulator, "found") + 4 * key;

    return (int32_t)((uint32_t)bytes[3] << 24 |
                     (uint32_t)(bytes[2] << 16 | bytes[1] << 8 | bytes[0]));
}

static void cut_power_and_restart(const char *image)
{
    problem_t problem;

    assert_true(simulator_save_eeprom(simulator, image, &problem));
    power_up((simulator_config_t){.firmware = FIRMWARE("saving"), .eeprom = image});
}

/* Cuts at every write of a run that starts from `image`, where both values are `old`. */
static void cut_at_every_write(const char *image, int32_t old)
{
    int outcomes = 0;
    bool finished = false;

    for (uint32_t cut = 0; !finished; cut++) {
        power_up(
            (simulator_config_t){.firmware = FIRMWARE("saving"), .eeprom = image, .seed = cut});
        finished = run_ms(4 + 8.0 * cut) == SIMULATOR_HALTED;
        if (finished) {
            assert_int_equal(word("write_statuses"), 0);
        }
        cut_power_and_restart("cut-" IMAGE);
        run_ms(2);
        for (size_t key = 0; key < 2; key++) {
            assert_true(found(key) == old + STEP || (found(key) == old && !finished));
        }
        outcomes |= 1 << ((found(0) != old) + (found(1) != old));
        assert_in_range(cut, 0, 30);
    }
    assert_int_equal(outcomes, 7);
}

static void settings_survive_a_power_cut_at_every_write(void **state)
{
    (void)state;
    cut_at_every_write(NULL, 0);
    power_up((simulator_config_t){.firmware = FIRMWARE("saving")});
    assert_int_equal(run_ms(1000), SIMULATOR_HALTED);
    cut_power_and_restart(IMAGE);
    cut_at_every_write(IMAGE, STEP);
}

static void data_reads_true_while_an_interrupt_writes(void **state)
{
    uint8_t image[MCU_EEPROM_SIZE];

    (void)state;
    power_up((simulator_config_t){.firmware = FIRMWARE("reading")});
    assert_int_equal(run_ms(1000), SIMULATOR_HALTED);
    assert_int_equal(word("bad_reads"), 0);
    assert_true(word("good_reads") > 100);
    assert_memory_equal(variable(simulator, "at_the_end"), "\xFF\xFF\0\0", 4);
    simulator_read_eeprom(simulator, image);
    for (int i = 0; i < 40; i++) {
        assert_int_equal(image[0x800 + i], i);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(single_keys_count_once_each),
        cmocka_unit_test(matrix_keys_count_once_each),
        cmocka_unit_test(held_key_repeats_and_three_keys_show_no_ghost),
        cmocka_unit_test(bouncing_encoder_is_counted_exactly),
        cmocka_unit_test(only_the_keys_own_pins_are_touched),
        cmocka_unit_test(settings_survive_a_power_cut_at_every_write),
        cmocka_unit_test(data_reads_true_while_an_interrupt_writes),
    };

    return cmocka_run_group_tests(tests, NULL, power_down);
}
