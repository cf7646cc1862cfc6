/* Timers 1 and 3. The registers' addresses and the expected times are the data sheet's. */
#include "orders.h"

typedef struct {
    uint8_t control_a, control_b, control_c, count, capture, compare[3], direction, outputs;
    unsigned first_pin;
} registers_t;

static const registers_t timers[] = {
    {0x4F, 0x4E, 0x7A, 0x4C, 0x46, {0x4A, 0x48, 0x78}, 0x37, 0xE0, PORTS_FIRST('B') + 5},
    {0x8B, 0x8A, 0x8C, 0x88, 0x80, {0x86, 0x84, 0x82}, 0x22, 0x38, PORTS_FIRST('E') + 3},
};

enum {
    TOGGLE = 1,
    CLEAR = 2,
    SET = 3,
    OCRA = 299,
    ICR = 399,
    MATCH = 100, /* for channels B and C */
};

#define WORD(address, value)                                                                       \
    {(uint8_t)((address) + 1), (uint8_t)((value) >> 8), 0},                                        \
    {                                                                                              \
        (address), (value)&0xFF, 0                                                                 \
    }

static const edges_t *wave(const registers_t *timer, unsigned mode, unsigned clock,
                           unsigned channel, unsigned action)
{
    return &OBEY({timer->direction, timer->outputs, 0}, WORD(timer->compare[0], OCRA),
                 WORD(timer->compare[1], MATCH), WORD(timer->compare[2], MATCH),
                 WORD(timer->capture, ICR),
                 {timer->control_a, (uint8_t)(action << (6 - 2 * channel) | (mode & 3)), 0},
                 {timer->control_b, (uint8_t)(mode >> 2 << 3 | clock), 0})
                ->pins[timer->first_pin + channel];
}

static void assert_wave(const edges_t *edges, unsigned high, unsigned period)
{
    assert_true(edges->count >= 5);
    assert_int_equal(edges->at[3] - edges->at[2], high);
    assert_int_equal(edges->at[4] - edges->at[2], period);
}

static void each_pwm_mode_has_its_period_and_width(void **state)
{
    static const struct {
        unsigned mode, high, period;
    } modes[] = {
        {1, 2 * MATCH, 510},       {2, 2 * MATCH, 1022},     {3, 2 * MATCH, 2046},
        {5, MATCH + 1, 256},       {6, MATCH + 1, 512},      {7, MATCH + 1, 1024},
        {8, 2 * MATCH, 2 * ICR},   {9, 2 * MATCH, 2 * OCRA}, {10, 2 * MATCH, 2 * ICR},
        {11, 2 * MATCH, 2 * OCRA}, {14, MATCH + 1, ICR + 1}, {15, MATCH + 1, OCRA + 1},
    };

    (void)state;
    for (size_t i = 0; i < 2 * sizeof modes / sizeof modes[0]; i++) {
        const unsigned high = modes[i / 2].high;
        const unsigned period = modes[i / 2].period;

        assert_wave(wave(&timers[i % 2], modes[i / 2].mode, 1, 1, CLEAR), high, period);
        assert_wave(wave(&timers[i % 2], modes[i / 2].mode, 1, 2, SET), period - high, period);
    }
}

static void a_match_clears_the_count_at_each_prescaling(void **state)
{
    static const unsigned divisors[] = {0, 1, 8, 64, 256};

    (void)state;
    for (unsigned i = 2; i < 10; i++) {
        const edges_t *by_ocra = wave(&timers[i % 2], 4, i / 2, 0, TOGGLE);

        assert_int_equal(by_ocra->at[1] - by_ocra->at[0], (OCRA + 1) * divisors[i / 2]);
        const edges_t *by_icr = wave(&timers[i % 2], 12, i / 2, 1, TOGGLE);

        assert_int_equal(by_icr->at[1] - by_icr->at[0], (ICR + 1) * divisors[i / 2]);
    }
    const edges_t *normal = wave(&timers[0], 0, 1, 0, TOGGLE);

    assert_int_equal(normal->at[1] - normal->at[0], 65536);
    assert_int_equal(wave(&timers[0], 4, 0, 0, TOGGLE)->count, 0);
}

/* A forced match sets channel A; 3 stores later the count is written, and a match clears it. */
static uint64_t pulse_from(const registers_t *timer, uint8_t count)
{
    const edges_t *edges = &OBEY({timer->direction, timer->outputs, 0},
                                 WORD(timer->compare[0], 200), {timer->control_b, 1, 0},
                                 {timer->control_a, SET << 6, 0}, {timer->control_c, 0x80, 0},
                                 {timer->control_a, CLEAR << 6, 0}, WORD(timer->count, count))
                                ->pins[timer->first_pin];

    assert_int_equal(edges->count, 2);
    return edges->at[1] - edges->at[0] - 3U * 14U;
}

static void a_written_count_goes_on_from_there_and_hides_one_match(void **state)
{
    (void)state;
    for (size_t i = 0; i < 2; i++) {
        assert_int_equal(pulse_from(&timers[i], 0), 201);
        assert_int_equal(pulse_from(&timers[i], 199), 2);
        assert_int_equal(pulse_from(&timers[i], 200), 65537);
    }
}

static void a_new_width_waits_for_the_next_period(void **state)
{
    const registers_t *timer = &timers[0];
    const edges_t *edges =
        &OBEY({timer->direction, timer->outputs, 0}, WORD(timer->compare[0], 200),
              {timer->control_a, CLEAR << 6 | 1, 0}, {timer->control_b, 0x09, 90},
              WORD(timer->compare[0], 150))
             ->pins[timer->first_pin];

    (void)state;
    assert_int_equal(edges->at[1] - edges->at[0], 201);
    assert_wave(edges, 151, 256);
}

static void interrupts_come_at_the_period(void **state)
{
    const spans_t spans = spans_of("paced", (simulator_config_t){0});

    (void)state;
    assert_int_equal(spans.count, 3);
    for (size_t i = 0; i < spans.count; i++) {
        assert_int_equal(spans.marks[i].cycles, 1234 * 8);
    }
}

static void a_handler_is_charged_from_its_entry_through_reti(void **state)
{
    simulator_t *simulator = open_firmware("paced", (simulator_config_t){0});

    (void)state;
    run_to_halt(simulator);
    /* Waking and entry, the vector's RJMP, LDI, OUT and RETI. */
    assert_int_equal(simulator_handler_time(simulator, 12).cycles, 4 * (8 + 2 + 1 + 1 + 4));
    simulator_close(simulator);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_pwm_mode_has_its_period_and_width),
        cmocka_unit_test(a_match_clears_the_count_at_each_prescaling),
        cmocka_unit_test(a_written_count_goes_on_from_there_and_hides_one_match),
        cmocka_unit_test(a_new_width_waits_for_the_next_period),
        cmocka_unit_test(interrupts_come_at_the_period),
        cmocka_unit_test(a_handler_is_charged_from_its_entry_through_reti),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
