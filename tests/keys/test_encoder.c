#include "rig.h"

#include <hzd/keypad.h>

#include "mock_keys.h"
#include "property/dice.h"

static hzd_encoder_t encoder;

/* Position 0 has both contacts open, and A closes first on the way up. */
static void move_to(int32_t position)
{
    static const bool a[] = {true, false, false, true};
    static const bool b[] = {true, true, false, false};

    hzd_encoder_feed(&encoder, a[(uint32_t)position % 4], b[(uint32_t)position % 4]);
}

static int16_t detents_along(uint8_t edges_per_detent, const char *positions)
{
    hzd_encoder_reset(&encoder, edges_per_detent);
    while (*positions != '\0') {
        move_to(*positions++ - '0');
    }
    return hzd_encoder_take(&encoder);
}

static void a_cycle_is_one_two_or_four_detents(void **state)
{
    (void)state;
    assert_int_equal(detents_along(4, "01234"), 1);
    assert_int_equal(detents_along(4, "43210"), -1);
    assert_int_equal(detents_along(2, "01234"), 2);
    assert_int_equal(detents_along(1, "43210"), -4);
    assert_int_equal(detents_along(0, "01234"), 1);
    assert_int_equal(detents_along(3, "01234"), 1);
}

static void a_turn_that_falls_back_counts_for_nothing(void **state)
{
    (void)state;
    assert_int_equal(detents_along(4, "0123"), 0);
    assert_int_equal(detents_along(4, "0123210"), 0);
}

static void one_missed_edge_loses_no_detent(void **state)
{
    (void)state;
    assert_int_equal(detents_along(4, "02345678"), 2);
    assert_int_equal(detents_along(4, "01345678"), 2);
    assert_int_equal(detents_along(4, "01245678"), 2);
    assert_int_equal(detents_along(4, "01235678"), 2);
    assert_int_equal(detents_along(4, "0135678"), 2);
    assert_int_equal(detents_along(4, "87653210"), -2);
}

static void any_bouncing_walk_is_counted_exactly(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 600; seed++) {
        noise_t dice = {seed};
        const uint8_t edges = (uint8_t)(1 << seed % 3);
        const int32_t origin = between(&dice, 0, 3);
        int32_t moved = 0;
        int32_t counted = 0;

        hzd_encoder_reset(&encoder, edges);
        move_to(origin);
        for (int step = 0; step < 500; step++) {
            moved += between(&dice, -1, 1);
            move_to(origin + moved);
            counted += hzd_encoder_take(&encoder);
            if (moved % edges == 0) {
                assert_int_equal(counted, moved / edges);
            }
        }
    }
}

static void the_count_stops_at_its_limits(void **state)
{
    (void)state;
    for (int32_t way = -1; way <= 1; way += 2) {
        hzd_encoder_reset(&encoder, 1);
        for (int32_t edge = 0; edge < 40000; edge++) {
            move_to(edge * way);
        }
        assert_int_equal(hzd_encoder_take(&encoder), INT16_MAX * way);
        assert_int_equal(hzd_encoder_take(&encoder), 0);
    }
}

static void the_boards_encoder_gives_a_key_for_each_detent(void **state)
{
    static const uint8_t levels[] = {2, 0, 1, 3, 2, 0, 1, 3};
    mock_keys_t *contacts = mock_keys_release();

    (void)state;
    hzd_encoder_init(&encoder, 4);
    for (size_t i = 0; i < sizeof levels; i++) {
        contacts->encoder = levels[i];
        hzd_encoder_poll(&encoder);
    }
    assert_int_equal(hzd_encoder_take_key(&encoder), HZD_KEY_DOWN);
    assert_int_equal(hzd_encoder_take_key(&encoder), HZD_KEY_DOWN);
    assert_int_equal(hzd_encoder_take_key(&encoder), HZD_KEY_NONE);
    for (int32_t position = 3; position >= 0; position--) {
        move_to(position);
    }
    assert_int_equal(hzd_encoder_take_key(&encoder), HZD_KEY_UP);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_cycle_is_one_two_or_four_detents),
        cmocka_unit_test(a_turn_that_falls_back_counts_for_nothing),
        cmocka_unit_test(one_missed_edge_loses_no_detent),
        cmocka_unit_test(any_bouncing_walk_is_counted_exactly),
        cmocka_unit_test(the_count_stops_at_its_limits),
        cmocka_unit_test(the_boards_encoder_gives_a_key_for_each_detent),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
