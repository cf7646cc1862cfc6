/* The registers' addresses and the expected times are the data sheet's. */
#include "orders.h"

enum {
    SPCR = 0x2D,
    SPSR = 0x2E,
    SPDR = 0x2F,
    DDRB = 0x37,
    MASTER = 0x50,
    SCK = PORTS_FIRST('B') + 1,
    MOSI = PORTS_FIRST('B') + 2,
};

static void each_rate_gives_eight_even_pulses(void **state)
{
    static const unsigned divisors[] = {4, 16, 64, 128, 2, 8, 32, 64};

    (void)state;
    for (uint8_t rate = 0; rate < 8; rate++) {
        const edges_t *clock = &OBEY({DDRB, 0x07, 0}, {SPSR, rate >> 2, 0},
                                     {SPCR, (uint8_t)(MASTER | (rate & 3)), 0}, {SPDR, 0x5A, 0})
                                    ->pins[SCK];

        assert_int_equal(clock->count, 16);
        for (size_t i = 1; i < clock->count; i++) {
            assert_int_equal(clock->at[i] - clock->at[i - 1], divisors[rate] / 2);
        }
    }
}

static void each_mode_and_order_gives_the_byte_at_its_sampling_edges(void **state)
{
    (void)state;
    for (unsigned setting = 0; setting < 8; setting++) {
        const unsigned phase = setting & 1;
        const unsigned polarity = setting >> 1 & 1;
        const unsigned low_bit_first = setting >> 2;
        const uint8_t control = (uint8_t)(MASTER | low_bit_first << 5 | polarity << 3 | phase << 2);
        const outcome_t *outcome = OBEY({DDRB, 0x07, 0}, {SPCR, control, 0}, {SPDR, 0xD6, 0});
        const uint64_t *edges = outcome->pins[SCK].at + polarity;
        unsigned byte = 0;

        assert_int_equal(outcome->pins[SCK].count, 16 + polarity);
        for (unsigned bit = 0; bit < 8; bit++) {
            const uint64_t sampled = edges[2 * bit + phase];
            const bool is_high = was_high(&outcome->pins[MOSI], sampled);

            assert_int_equal(was_high(&outcome->pins[MOSI], sampled + 1), is_high);
            byte = byte << 1 | is_high;
        }
        assert_int_equal(byte, low_bit_first ? 0x6B : 0xD6);
    }
}

static void a_byte_at_the_top_rate_needs_18_cycles(void **state)
{
    simulator_t *simulator = open_firmware("paced", (simulator_config_t){0});

    (void)state;
    run_to_halt(simulator);
    assert_memory_equal(variable(simulator, "statuses"), "\xC1\xC1\x81\x81", 4);
    simulator_close(simulator);
}

static void a_write_during_a_byte_is_lost(void **state)
{
    const outcome_t *outcome =
        OBEY({DDRB, 0x07, 0}, {SPCR, MASTER | 1, 0}, {SPDR, 0x00, 0}, {SPDR, 0xFF, 0});

    (void)state;
    assert_int_equal(outcome->pins[SCK].count, 16);
    assert_int_equal(outcome->pins[MOSI].count, 0);
}

static void the_pins_must_be_set_up(void **state)
{
    (void)state;
    assert_int_equal(OBEY({DDRB, 0x01, 0}, {SPCR, MASTER, 0}, {SPDR, 1, 0})->pins[SCK].count, 0);
    assert_matches(OBEY({DDRB, 0x06, 0}, {SPCR, MASTER, 0}, {SPDR, 1, 0})->fault.text,
                   "the SPI's /SS (PB0) is an input and not high*");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_rate_gives_eight_even_pulses),
        cmocka_unit_test(each_mode_and_order_gives_the_byte_at_its_sampling_edges),
        cmocka_unit_test(a_byte_at_the_top_rate_needs_18_cycles),
        cmocka_unit_test(a_write_during_a_byte_is_lost),
        cmocka_unit_test(the_pins_must_be_set_up),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
