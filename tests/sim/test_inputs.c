#include "support.h"

enum {
    PB4 = 12,
    PD2 = 26
};

static void run_ms(simulator_t *simulator, double ms)
{
    assert_int_equal(simulator_run(simulator, ms / 1000, NULL, NULL), SIMULATOR_TIMED_OUT);
}

static simulator_t *start(uint8_t scene, simulator_config_t config)
{
    simulator_t *simulator = open_scene("inputs", scene, config);

    run_ms(simulator, 0.1);
    return simulator;
}

static void move_key(simulator_t *simulator, const char *key, bool pressed)
{
    assert_true(simulator_set_key(simulator, key, pressed));
    run_ms(simulator, SIMULATOR_BOUNCE_MS + 0.1);
}

static void single_keys_ground_their_pins(void **state)
{
    static const struct {
        const char *board, *key, *ports; /* B, D, E and F */
    } cases[] = {
        {"colour", "up", "\xEF\xFF\xFF\xFF"},    {"colour", "down", "\xDF\xFF\xFF\xFF"},
        {"colour", "enter", "\xBF\xFF\xFF\xFF"}, {"colour", "back", "\x7F\xFF\xFF\xFF"},
        {"colour", "page", "\xFF\xBF\xFF\xFF"},  {"colour", "left", "\xFF\xFF\xFB\xFF"},
        {"colour", "right", "\xFF\xFF\xF7\xFF"}, {"hd61830", "down", "\xFF\xFF\xFF\xFD"},
        {"t6963c", "back", "\xFF\xFF\xFF\xF7"},
    };

    (void)state;
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        /* A port may be read while the LCD on it is idle, if a key shares it. */
        simulator_t *simulator = start(
            INPUTS_POLL, (simulator_config_t){.board = cases[i].board, SETTINGS("KEY_UP=PB4")});

        move_key(simulator, cases[i].key, true);
        assert_memory_equal(variable(simulator, "ports"), cases[i].ports, 4);
        move_key(simulator, cases[i].key, false);
        assert_memory_equal(variable(simulator, "ports"), "\xFF\xFF\xFF\xFF", 4);
        simulator_close(simulator);
    }
}

static void a_forgotten_pull_up_reads_as_pressed(void **state)
{
    simulator_t *simulator = start(INPUTS_NO_PULL_UPS, (simulator_config_t){0});

    (void)state;
    assert_int_equal(*variable(simulator, "ports"), 0x00);
    simulator_close(simulator);
}

static void contacts_bounce_and_are_steady_in_time(void **state)
{
    (void)state;
    for (uint32_t seed = 0; seed < 8; seed++) {
        simulator_t *simulator = start(INPUTS_LEVEL_INTERRUPT, (simulator_config_t){.seed = seed});
        trace_t trace = {0};

        simulator_watch_pins(simulator, trace_pin, &trace);
        for (unsigned i = 0; i < 40; i++) {
            const uint64_t moved = simulator_cycles(simulator);
            const unsigned changes = trace.changes[PB4];

            move_key(simulator, "up", i % 2 == 0);
            run_ms(simulator, 2);
            assert_int_equal(trace.levels[PB4], i % 2 == 0 ? PIN_LOW : PIN_HIGH);
            assert_true(trace.changes[PB4] - changes >= 3);
            assert_in_range(trace.changed_at[PB4] - moved, 1, SIMULATOR_BOUNCE_MS * 16000);
        }
        simulator_close(simulator);
    }
}

static void the_matrix_joins_a_row_to_a_column(void **state)
{
    static const char *const keys[] = {"1", "2", "3", "up",   "4",    "5", "6", "down",
                                       "7", "8", "9", "page", "back", "0", ".", "enter"};
    simulator_t *simulator = start(INPUTS_SCAN, (simulator_config_t){.board = "ks0108"});

    (void)state;
    for (size_t i = 0; i < 16; i++) {
        uint8_t rows[4] = {0};

        rows[i / 4] = (uint8_t)(1U << i % 4);
        assert_string_equal(simulator_key_name(simulator, i), keys[i]);
        move_key(simulator, keys[i], true);
        assert_memory_equal(variable(simulator, "rows"), rows, sizeof rows);
        move_key(simulator, keys[i], false);
    }
    assert_null(simulator_key_name(simulator, 16));
    assert_false(simulator_set_key(simulator, "left", true));
    simulator_close(simulator);
}

static void three_corners_of_the_matrix_show_the_fourth(void **state)
{
    simulator_t *simulator = start(INPUTS_SCAN, (simulator_config_t){.board = "ks0108"});

    (void)state;
    move_key(simulator, "1", true);
    move_key(simulator, "2", true);
    move_key(simulator, "4", true);
    assert_memory_equal(variable(simulator, "rows"), "\x03\x03\x00\x00", 4);
    simulator_close(simulator);
}

static void a_read_straight_after_a_write_sees_the_old_levels(void **state)
{
    simulator_t *simulator = start(INPUTS_SCAN_IN_HASTE, (simulator_config_t){.board = "ks0108"});

    (void)state;
    move_key(simulator, "5", true);
    assert_memory_equal(variable(simulator, "rows"), "\x00\x00\x00\x00", 4);
    simulator_close(simulator);
}

static void reads_of_a_key_are_counted(void **state)
{
    simulator_t *simulator =
        start(INPUTS_SCAN, (simulator_config_t){.board = "ks0108", SETTINGS("KEY_LEFT=PF0")});
    const uint64_t reads = simulator_key_reads(simulator, "7");

    (void)state;
    run_ms(simulator, 0.1);
    assert_true(simulator_key_reads(simulator, "7") > reads);
    assert_int_equal(simulator_key_reads(simulator, "left"), 0);
    assert_int_equal(simulator_key_reads(simulator, "no such key"), 0);
    simulator_close(simulator);
}

/* Gives the levels of B and A, as a digit, in the middle of each quarter of a detent's time. */
static void assert_turn(const char *edges, const char *key, unsigned detents, const char *levels)
{
    simulator_t *simulator = start(INPUTS_POLL, (simulator_config_t){SETTINGS(edges)});

    for (unsigned i = 0; i < detents; i++) {
        assert_true(simulator_set_key(simulator, key, true));
        assert_true(simulator_set_key(simulator, key, false));
    }
    for (; *levels; levels++) {
        run_ms(simulator, SIMULATOR_DETENT_MS / 8.0);
        assert_int_equal('0' + (variable(simulator, "ports")[1] >> 2 & 3), *levels);
        run_ms(simulator, SIMULATOR_DETENT_MS / 8.0);
    }
    simulator_close(simulator);
}

static void the_encoder_turns_a_detent_for_each_press(void **state)
{
    (void)state;
    assert_turn("ENCODER_EDGES=4", "cw", 2, "2013201333");
    assert_turn("ENCODER_EDGES=4", "ccw", 1, "102333");
    assert_turn("ENCODER_EDGES=2", "cw", 1, "2000");
}

static void count_rise(uint64_t cycle, unsigned pin, pin_level_t level, void *context)
{
    (void)cycle;
    *(unsigned *)context += pin == PD2 && level == PIN_HIGH;
}

static void each_chosen_edge_interrupts_once(void **state)
{
    simulator_t *simulator =
        start(INPUTS_EDGE_INTERRUPT, (simulator_config_t){SETTINGS("KEY_UP=PD2")});
    unsigned rises = 0;

    (void)state;
    simulator_watch_pins(simulator, count_rise, &rises);
    rises = 0;
    move_key(simulator, "up", true);
    assert_true(rises > 0);
    assert_int_equal(*variable(simulator, "entries"), rises);
    simulator_close(simulator);
}

static void a_low_level_interrupts_for_as_long_as_it_lasts(void **state)
{
    simulator_t *simulator = start(INPUTS_LEVEL_INTERRUPT, (simulator_config_t){0});

    (void)state;
    assert_int_equal(*variable(simulator, "entries"), 0);
    move_key(simulator, "cw", true);
    assert_int_equal(*variable(simulator, "entries"), 100);
    simulator_close(simulator);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(single_keys_ground_their_pins),
        cmocka_unit_test(a_forgotten_pull_up_reads_as_pressed),
        cmocka_unit_test(contacts_bounce_and_are_steady_in_time),
        cmocka_unit_test(the_matrix_joins_a_row_to_a_column),
        cmocka_unit_test(three_corners_of_the_matrix_show_the_fourth),
        cmocka_unit_test(a_read_straight_after_a_write_sees_the_old_levels),
        cmocka_unit_test(reads_of_a_key_are_counted),
        cmocka_unit_test(the_encoder_turns_a_detent_for_each_press),
        cmocka_unit_test(each_chosen_edge_interrupts_once),
        cmocka_unit_test(a_low_level_interrupts_for_as_long_as_it_lasts),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
