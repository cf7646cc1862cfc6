/* Debouncing, repeats and the queue, on a clock that rolls over early in every test. */
#include "rig.h"

#include <hzd/keypad.h>

#include "mock_keys.h"
#include "property/dice.h"

enum {
    LOG_LIMIT = 64
};

static hzd_keypad_t keypad;
static mock_keys_t *contacts;
static uint16_t now_ms;
static char presses[LOG_LIMIT];
static size_t press_count;

static void forget_presses(void)
{
    press_count = 0;
    presses[0] = '\0';
}

static int start(void **state)
{
    (void)state;
    contacts = mock_keys_release();
    hzd_keypad_init(&keypad);
    now_ms = UINT16_MAX - 10;
    forget_presses();
    return 0;
}

/* Named keys are logged by their initials. */
static void note(hzd_key_t key)
{
    if (key != HZD_KEY_NONE) {
        assert_true(press_count + 1 < LOG_LIMIT);
        presses[press_count++] = (char)(key <= HZD_KEY_RIGHT ? "-UDEBPLR"[key] : key);
        presses[press_count] = '\0';
    }
}

static void feed_then_wait(hzd_key_t raw, int32_t ms)
{
    note(hzd_keypad_feed(&keypad, raw, now_ms));
    now_ms = (uint16_t)(now_ms + ms);
}

static void hold(hzd_key_t raw, int32_t ms)
{
    while (ms-- > 0) {
        feed_then_wait(raw, 1);
    }
}

static void poll_for(int ms)
{
    while (ms-- > 0) {
        note(hzd_keypad_poll(&keypad, now_ms++));
    }
}

static void press_counts_after_20_ms_of_contact(void **state)
{
    (void)state;
    hold(HZD_KEY_ENTER, 20);
    assert_string_equal(presses, "");
    hold(HZD_KEY_ENTER, 1);
    assert_string_equal(presses, "E");
}

static void short_contacts_and_short_breaks_count_for_nothing(void **state)
{
    (void)state;
    for (int ms = 1; ms < HZD_KEYPAD_DEBOUNCE_MS; ms++) {
        hold('1', ms);
        hold(HZD_KEY_NONE, 1);
    }
    for (int ms = 1; ms < HZD_KEYPAD_DEBOUNCE_MS; ms++) {
        hold('2', 30);
        hold(HZD_KEY_NONE, ms);
    }
    assert_string_equal(presses, "2");
}

static void arrows_repeat_after_500_ms_and_then_every_100(void **state)
{
    (void)state;
    hold(HZD_KEY_UP, 20 + 500);
    assert_string_equal(presses, "U");
    hold(HZD_KEY_UP, 100);
    assert_string_equal(presses, "UU");
    hold(HZD_KEY_UP, 1);
    assert_string_equal(presses, "UUU");
    hold(HZD_KEY_NONE, 1000);
    assert_string_equal(presses, "UUU");
}

static void only_arrows_and_page_repeat(void **state)
{
    (void)state;
    for (int key = HZD_KEY_UP; key <= HZD_KEY_RIGHT; key++) {
        hold((hzd_key_t)key, 550);
    }
    hold('5', 200000);
    assert_string_equal(presses, "UUDDEBPPLLRR5");
}

static void repeat_can_be_changed_or_turned_off(void **state)
{
    (void)state;
    keypad.repeat_delay_ms = 50;
    keypad.repeat_interval_ms = 10;
    hold(HZD_KEY_UP, 20 + 50 + 21);
    keypad.repeat_delay_ms = 0;
    hold(HZD_KEY_DOWN, 2000);
    assert_string_equal(presses, "UUUUD");
}

static void slow_loop_gets_one_repeat_a_poll(void **state)
{
    (void)state;
    hold(HZD_KEY_DOWN, 30);
    feed_then_wait(HZD_KEY_DOWN, 5000);
    hold(HZD_KEY_DOWN, 50);
    assert_string_equal(presses, "DD");
}

static void slow_loop_needs_to_see_a_press_only_once(void **state)
{
    (void)state;
    for (const char *raw = ".1.1.22.34."; *raw != '\0'; raw++) {
        feed_then_wait(*raw == '.' ? HZD_KEY_NONE : (hzd_key_t)*raw, 150);
    }
    assert_string_equal(presses, "11234");
}

static void bounce_between_two_gaps_counts_once(void **state)
{
    (void)state;
    feed_then_wait(HZD_KEY_NONE, 100);
    feed_then_wait('1', 1);
    feed_then_wait(HZD_KEY_NONE, 100);
    hold('1', 50);
    assert_string_equal(presses, "1");
}

static void bounce(noise_t *dice, hzd_key_t key)
{
    for (int32_t left = between(dice, 0, 15); left > 0; left--) {
        feed_then_wait(one_in(dice, 2) ? key : HZD_KEY_NONE, 1);
    }
}

/* Polls come in bursts and gaps, as in a loop that sometimes draws. */
static void hold_unevenly(noise_t *dice, hzd_key_t raw, int32_t longest_gap_ms)
{
    for (int32_t left = between(dice, 25, 200); left > 0;) {
        const int32_t gap = between(dice, 1, longest_gap_ms);

        feed_then_wait(raw, gap);
        left -= gap;
    }
}

static void each_bouncing_press_counts_once(void **state)
{
    for (uint64_t seed = 0; seed < 2000; seed++) {
        noise_t dice = {seed};
        const int32_t longest_gap_ms = between(&dice, 1, 120);
        char typed[11] = "";

        start(state);
        now_ms = (uint16_t)(0 - between(&dice, 0, 2000));
        for (size_t i = 0; i + 1 < sizeof typed; i++) {
            const hzd_key_t key = (hzd_key_t)between(&dice, '1', '3');

            typed[i] = (char)key;
            bounce(&dice, key);
            hold_unevenly(&dice, key, longest_gap_ms);
            bounce(&dice, key);
            hold_unevenly(&dice, HZD_KEY_NONE, longest_gap_ms);
        }
        assert_string_equal(presses, typed);
    }
}

static void every_key_of_the_board_is_found(void **state)
{
    (void)state;
    for (int key = HZD_KEY_UP; key <= HZD_KEY_RIGHT; key++) {
        contacts->single = (uint8_t)(1 << key);
        poll_for(30);
    }
    for (int i = 0; i < MOCK_MATRIX_SIDE * MOCK_MATRIX_SIDE; i++) {
        mock_keys_release()->matrix[i / MOCK_MATRIX_SIDE] = (uint8_t)(1 << i % MOCK_MATRIX_SIDE);
        poll_for(30);
    }
    assert_string_equal(presses, "UDEBPLR123U456D789PB0.E");
}

static void second_key_counts_once_it_is_alone(void **state)
{
    static const uint8_t first_row[] = {1, 3, 1, 3, 2, 0, 3, 0};

    (void)state;
    for (size_t i = 0; i < sizeof first_row; i++) {
        contacts->matrix[0] = first_row[i];
        poll_for(50);
    }
    assert_string_equal(presses, "12");
}

static void second_key_stops_the_repeat(void **state)
{
    (void)state;
    hold(HZD_KEY_UP, 50);
    hold(HZD_KEY_SEVERAL, 2000);
    hold(HZD_KEY_UP, 400);
    assert_string_equal(presses, "U");
}

static void no_set_of_keys_shows_a_ghost(void **state)
{
    (void)state;
    for (unsigned set = 1; set <= UINT16_MAX; set++) {
        for (int row = 0; row < MOCK_MATRIX_SIDE; row++) {
            contacts->matrix[row] = set >> row * MOCK_MATRIX_SIDE & 0x0F;
        }
        assert_int_equal(hzd_keypad_scan() == HZD_KEY_SEVERAL, (set & (set - 1)) != 0);
    }
}

static void two_contacts_for_one_key_are_that_key(void **state)
{
    (void)state;
    contacts->single = 1 << HZD_KEY_UP;
    contacts->matrix[0] = 8;
    assert_int_equal(hzd_keypad_scan(), HZD_KEY_UP);
}

static void keep_for(hzd_key_t raw, int ms)
{
    while (ms-- > 0) {
        hzd_keypad_keep(&keypad, hzd_keypad_feed(&keypad, raw, now_ms++));
    }
}

static void take_all(void)
{
    for (int i = 0; i < 2 * HZD_KEYPAD_QUEUE_LENGTH; i++) {
        note(hzd_keypad_take(&keypad));
    }
}

static void queue_keeps_the_first_four_in_order(void **state)
{
    (void)state;
    for (int round = 0; round < 100; round++) {
        for (int key = '1'; key <= '6'; key++) {
            keep_for((hzd_key_t)key, 30);
        }
        forget_presses();
        take_all();
        assert_string_equal(presses, "1234");
    }
}

static void repeats_do_not_pile_up_in_the_queue(void **state)
{
    (void)state;
    keep_for(HZD_KEY_DOWN, 2000);
    take_all();
    keep_for(HZD_KEY_DOWN, 2000);
    keep_for(HZD_KEY_ENTER, 30);
    take_all();
    assert_string_equal(presses, "DDE");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup(press_counts_after_20_ms_of_contact, start),
        cmocka_unit_test_setup(short_contacts_and_short_breaks_count_for_nothing, start),
        cmocka_unit_test_setup(arrows_repeat_after_500_ms_and_then_every_100, start),
        cmocka_unit_test_setup(only_arrows_and_page_repeat, start),
        cmocka_unit_test_setup(repeat_can_be_changed_or_turned_off, start),
        cmocka_unit_test_setup(slow_loop_gets_one_repeat_a_poll, start),
        cmocka_unit_test_setup(slow_loop_needs_to_see_a_press_only_once, start),
        cmocka_unit_test_setup(bounce_between_two_gaps_counts_once, start),
        cmocka_unit_test_setup(each_bouncing_press_counts_once, start),
        cmocka_unit_test_setup(every_key_of_the_board_is_found, start),
        cmocka_unit_test_setup(second_key_counts_once_it_is_alone, start),
        cmocka_unit_test_setup(second_key_stops_the_repeat, start),
        cmocka_unit_test_setup(no_set_of_keys_shows_a_ghost, start),
        cmocka_unit_test_setup(two_contacts_for_one_key_are_that_key, start),
        cmocka_unit_test_setup(queue_keeps_the_first_four_in_order, start),
        cmocka_unit_test_setup(repeats_do_not_pile_up_in_the_queue, start),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
