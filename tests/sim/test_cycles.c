#include "support.h"

#define CLOSING_WRITE 1 /* the OUT that ends a span is part of it */

static void instructions_take_their_documented_cycles(void **state)
{
    /* Memories fast enough to need no wait state let the firmware try every setting. */
    const spans_t spans = spans_of("timing", (simulator_config_t){.memory_ns = 30});

    (void)state;
    assert_int_equal(spans.count, 194);
    for (size_t i = 0; i < spans.count; i++) {
        const int cycles = (int)spans.marks[i].cycles - CLOSING_WRITE;

        if (cycles != spans.marks[i].number) {
            fail_msg("span %zu took %d cycles, not %d", i + 1, cycles, spans.marks[i].number);
        }
    }
}

static void an_interrupt_takes_four_cycles_to_enter(void **state)
{
    enum {
        SEI = 1,
        THREE_INC = 3,
        ENTRY = 4,
        VECTOR_RJMP = 2,
        HANDLER = 2 + 1 + 4
    };
    const spans_t spans = spans_of("interrupts", (simulator_config_t){0});

    (void)state;
    assert_int_equal(spans.marks[0].cycles,
                     SEI + THREE_INC + ENTRY + VECTOR_RJMP + HANDLER + CLOSING_WRITE);
}

static void note_r20(simulator_t *simulator, const mark_t *mark, void *r20)
{
    if (mark->number == 1) {
        *(uint8_t *)r20 = *variable(simulator, "r20_in_handler");
    }
}

static void one_instruction_runs_between_sei_and_a_waiting_interrupt(void **state)
{
    simulator_t *simulator = open_firmware("interrupts", (simulator_config_t){0});
    uint8_t r20 = 0;

    (void)state;
    simulator_run(simulator, 1, note_r20, &r20);
    assert_int_equal(r20, 1);
    simulator_close(simulator);
}

static void sleep_lasts_until_an_interrupt_and_only_if_enabled(void **state)
{
    enum {
        TIMER = 256,
        OPENING = 2,
        WAKE_UP = 4,
        ENTRY = 4,
        VECTOR_RJMP = 2,
        HANDLER = 7
    };
    const unsigned expected = TIMER - OPENING + WAKE_UP + ENTRY + VECTOR_RJMP + HANDLER;
    const spans_t spans = spans_of("interrupts", (simulator_config_t){0});

    (void)state;
    assert_int_equal(spans.marks[1].cycles, 1 + CLOSING_WRITE);
    assert_in_range(spans.marks[2].cycles, expected - 1, expected + 1);
}

static void sleep_with_interrupts_off_ends_the_run(void **state)
{
    (void)state;
    assert_int_equal(spans_of("interrupts", (simulator_config_t){0}).count, 3);
}

static void a_run_stops_at_its_time_limit_and_can_go_on(void **state)
{
    simulator_t *simulator = open_firmware("ticker", (simulator_config_t){0});

    (void)state;
    assert_int_equal(simulator_run(simulator, 0.1005, NULL, NULL), SIMULATOR_TIMED_OUT);
    assert_int_equal(*variable(simulator, "milliseconds"), 100);
    assert_in_range(simulator_cycles(simulator), 1608000, 1608000 + 1024);
    assert_int_equal(simulator_run(simulator, 0.1, NULL, NULL), SIMULATOR_TIMED_OUT);
    assert_int_equal(*variable(simulator, "milliseconds"), 200);
    simulator_close(simulator);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(instructions_take_their_documented_cycles),
        cmocka_unit_test(an_interrupt_takes_four_cycles_to_enter),
        cmocka_unit_test(one_instruction_runs_between_sei_and_a_waiting_interrupt),
        cmocka_unit_test(sleep_lasts_until_an_interrupt_and_only_if_enabled),
        cmocka_unit_test(sleep_with_interrupts_off_ends_the_run),
        cmocka_unit_test(a_run_stops_at_its_time_limit_and_can_go_on),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
