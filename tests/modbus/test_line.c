/* <hzd/rs485.h> on the simulated AVR. It prints the figures of docs/performance.md. */
#include "line.h"

#include <string.h>

#include "dice.h"
#include "oracle.h"
#include "traffic.h"

/* A tick of the timer, the rounding of the baud rate and of the silences, and a handler's wait. */
#define TOLERANCE (line.t15 / 50 + US(25))

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

/* Its reply is the same frame, so an echo that was heard would be served. */
#define WRITE     sealed("11 06 00 01 12 34")
#define BROADCAST sealed("00 06 00 02 56 78")

static const line_setup_t usual = {.board = "sign-4094", .baud = 19200};
static const line_setup_t fast = {.board = "sign-4094", .baud = 250000};

static const line_setup_t setups[] = {
    {"sign-4094", 1200, .format = HZD_RS485_8O1},
    {"sign-4094", 9600, .format = HZD_RS485_8N1},
    {"sign-4094", 19200, .is_scanning = false},
    {"sign-4094", 19200, .is_scanning = true},
    {"sign-595", 19200, .is_scanning = true},
    {"sign-154", 19200, .is_scanning = true, .has_no_echo = true},
    {"sign-595", 38400, .format = HZD_RS485_8N2},
    {"sign-4094", 115200, .is_scanning = true},
    {"sign-4094", 250000, .is_scanning = true},
    {"sign-595", 250000, .is_scanning = true},
};

static frame_t part_of(frame_t frame, size_t from, size_t to)
{
    memmove(frame.bytes, frame.bytes + from, to - from);
    frame.length = to - from;
    return frame;
}

static frame_t ask_with_gap(frame_t request, size_t place, uint64_t gap)
{
    line_send(part_of(request, 0, place));
    line_wait(gap);
    return line_ask(part_of(request, place, request.length));
}

static uint64_t larger(uint64_t a, uint64_t b)
{
    return a > b ? a : b;
}

static void assert_bank(const bank_t *due)
{
    const bank_t bank = line_bank();

    assert_memory_equal(&bank, due, sizeof bank);
}

static void each_format_sets_the_uart(void **state)
{
    static const uint8_t ucsr0c[] = {[HZD_RS485_8E1] = 0x26,
                                     [HZD_RS485_8O1] = 0x36,
                                     [HZD_RS485_8N2] = 0x0E,
                                     [HZD_RS485_8N1] = 0x06};

    (void)state;
    for (size_t format = 0; format < COUNT_OF(ucsr0c); format++) {
        line_open((line_setup_t){"sign-595", 57600, .format = (uint8_t)format});
        assert_int_equal(line_controls().frame_format, ucsr0c[format]);
        assert_frame(line_ask(WRITE), WRITE);
    }
}

static void a_refused_setting_changes_nothing(void **state)
{
    static const controls_t refused[] = {{.baud = 0},      {.baud = 1199},
                                         {.baud = 230400}, {.baud = 250001},
                                         {.baud = ~0U},    {.baud = 9600, .format = 4}};

    (void)state;
    line_open(usual);
    for (size_t i = 0; i < COUNT_OF(refused); i++) {
        line_set_controls(refused[i]);
        line_order(ORDER_INIT);
        assert_int_equal(line_controls().status, HZD_ERROR_RANGE);
        assert_frame(line_ask(WRITE), WRITE);
    }
}

static void a_gap_of_over_t15_spoils_a_frame(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT_OF(setups); i++) {
        const size_t place = 1 + i % (WRITE.length - 1);

        line_open(setups[i]);
        assert_silence(ask_with_gap(WRITE, place, line.t15 + TOLERANCE));
        assert_int_equal(line_bank().writes, 0);
        assert_frame(ask_with_gap(WRITE, place, line.t15 - TOLERANCE), WRITE);
    }
}

/* The server hears a character at its end, and so cannot judge the last character of a silence. */
static void a_silence_of_t35_parts_two_frames(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT_OF(setups); i++) {
        line_open(setups[i]);
        line_send(WRITE);
        line_wait(line.t35 - line.character - TOLERANCE);
        assert_silence(line_ask(WRITE));
        assert_int_equal(line_bank().writes, 0);

        line_send(frame_of("11 06 00"));
        line_wait(line.t35);
        assert_frame(line_ask(WRITE), WRITE);
    }
}

static void a_silence_counts_while_interrupts_are_off(void **state)
{
    (void)state;
    line_open(usual);
    line_send(frame_of("11 06 00"));
    line_wait(line.character);
    line_set(order, ORDER_MASK);
    line_wait(line.t35);
    line_send(part_of(WRITE, 0, 1));
    line_wait(line.character / 2);
    line_set(order, ORDER_NONE);
    assert_frame(line_ask(part_of(WRITE, 1, WRITE.length)), WRITE);
}

/* The excess counts the wait for the first start bit and any gaps, as well as the release. */
static void the_driver_is_on_for_the_reply_alone(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT_OF(setups); i++) {
        const unsigned rounds = setups[i].baud / 4000 + 1;
        uint64_t longest_turn = 0;
        uint64_t most_excess = 0;

        line_open(setups[i]);
        for (unsigned round = 0; round < rounds; round++) {
            line_wait(997 * (uint64_t)round);
            assert_frame(line_ask(WRITE), WRITE);

            const uint64_t turn = line.driver_on - line.request_end;
            const uint64_t excess =
                line.driver_off - line.driver_on - WRITE.length * line.character;

            assert_in_range(turn, line.t35, line.t35 + line.character + MS(2));
            assert_in_range(excess, 0, line.character);
            longest_turn = larger(longest_turn, turn);
            most_excess = larger(most_excess, excess);
        }
        print_message("%s%s, %u baud: reply after %u us, driver on %u us longer than it\n",
                      setups[i].board, setups[i].is_scanning ? " scanning" : "", setups[i].baud,
                      (unsigned)(longest_turn / US(1)), (unsigned)(most_excess / US(1) + 1));
    }
}

static void the_echo_is_not_served(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT_OF(setups); i++) {
        line_open(setups[i]);
        assert_frame(line_ask(WRITE), WRITE);
        line_wait(2 * line.t35 + MS(3));
        assert_silence(line_reply(0));
        assert_int_equal(line_controls().requests, 1);
    }
}

static void is_replying_lasts_to_the_last_stop_bit(void **state)
{
    (void)state;
    line_open(usual);
    line_send(WRITE);
    assert_false(line_controls().is_replying);
    line_wait(line.t35 + line.character / 2);
    assert_true(line_controls().is_replying);
    line_wait(WRITE.length * line.character);
    assert_true(line_controls().is_replying);
    line_wait(line.character);
    assert_false(line_controls().is_replying);
}

static void a_request_waits_for_the_poll_up_to_the_limit(void **state)
{
    (void)state;
    line_open(usual);
    line_set(is_busy_elsewhere, true);
    line_send(WRITE);
    line_wait(MS(HZD_RS485_REPLY_LIMIT_MS - 1));
    line_set(is_busy_elsewhere, false);
    assert_frame(line_reply(MS(1)), WRITE);

    line_set(is_busy_elsewhere, true);
    line_send(WRITE);
    line_wait(MS(HZD_RS485_REPLY_LIMIT_MS + 1));
    line_set(is_busy_elsewhere, false);
    assert_silence(line_reply(MS(100)));
    assert_int_equal(line_bank().writes, 1);
    assert_frame(line_ask(WRITE), WRITE);
}

static void a_slow_callback_loses_only_its_reply(void **state)
{
    (void)state;
    line_open(usual);
    line_set(write_ms, HZD_RS485_REPLY_LIMIT_MS);
    line_send(WRITE);
    assert_silence(line_reply(MS(HZD_RS485_REPLY_LIMIT_MS + 100)));
    assert_int_equal(line_bank().writes, 1);

    line_set(write_ms, 10);
    line_send(WRITE);
    line_wait(MS(5));
    assert_silence(line_ask(sealed("12 06 00 01 99 99")));
    assert_int_equal(line_bank().writes, 2);
    assert_int_equal(line_bank().holding[1], 0x1234);

    line_set(write_ms, 0);
    assert_frame(line_ask(WRITE), WRITE);
}

static void a_client_that_has_moved_on_gets_no_reply(void **state)
{
    (void)state;
    line_open(usual);
    line_set(is_busy_elsewhere, true);
    line_send(WRITE);
    line_wait(line.t35);
    line_send(sealed("12 03 00 00 00 01"));
    line_set(is_busy_elsewhere, false);
    assert_silence(line_reply(MS(10)));
    assert_int_equal(line_bank().writes, 0);

    /* This one starts when the reply is ready and t3.5 is all but over. */
    line_send(WRITE);
    line_wait(line.t35 - TOLERANCE);
    assert_silence(line_ask(sealed("12 03 00 00 00 01")));
}

static void a_broadcast_outlasts_the_limit_and_other_frames(void **state)
{
    (void)state;
    line_open(usual);
    line_set(is_busy_elsewhere, true);
    assert_silence(line_ask(BROADCAST));
    assert_silence(line_ask(sealed("12 06 00 02 99 99")));
    line_wait(MS(300));
    line_set(is_busy_elsewhere, false);
    assert_silence(line_reply(MS(10)));
    assert_int_equal(line_bank().holding[2], 0x5678);
    assert_frame(line_ask(WRITE), WRITE);
}

/* The byte that is lost is one too many, so the rest is sound and only the flag tells. */
static void an_overrun_spoils_a_frame(void **state)
{
    (void)state;
    line_open(fast);
    line_set(order, ORDER_MASK);
    line_wait(US(50));
    line_send(frame_of("11 06 FF 00"));
    line_set(order, ORDER_NONE);
    line_wait(US(50));
    assert_silence(line_ask(part_of(WRITE, 3, WRITE.length)));
    assert_frame(line_ask(WRITE), WRITE);
}

static void a_reply_that_runs_dry_still_ends_whole(void **state)
{
    (void)state;
    line_open((line_setup_t){"sign-154", 19200, .has_no_echo = true});
    line_send(WRITE);
    line_wait(line.t35 + 2 * line.character);
    line_set(order, ORDER_MASK);
    line_wait(3 * line.character);
    line_set(order, ORDER_NONE);
    assert_frame(line_reply(0), WRITE);
}

static void exchange_the_longest_frames(void)
{
    const frame_t requests[] = {long_write(BANK_ADDRESS, HZD_MODBUS_MOST_WRITTEN, 0x4E00),
                                sealed("11 03 00 00 00 7D")};
    bank_t due = {0};

    for (size_t i = 0; i < COUNT_OF(requests); i++) {
        assert_frame(line_ask(requests[i]), due_reply(&due, &requests[i]));
    }
}

static void interrupts_wait_100_cycles_at_most(void **state)
{
    (void)state;
    line_open(fast);
    line_order(ORDER_PROBE);
    line_wait(MS(5));

    const unsigned idle = line_controls().latency_cycles;

    exchange_the_longest_frames();
    for (unsigned round = 0; round < 100; round++) {
        line_send(BROADCAST);
        line_wait(line.t35 + MS(1) + round);
        assert_frame(line_ask(WRITE), WRITE);
    }
    print_message("other interrupts wait %u cycles more\n", line_controls().latency_cycles - idle);
    assert_in_range(line_controls().latency_cycles - idle, 1, 100);
}

static void a_frame_may_have_256_bytes_but_no_more(void **state)
{
    frame_t request = frame_of("11 41");

    (void)state;
    line_open(fast);
    request.length = HZD_MODBUS_FRAME_BYTES - 2;
    add_crc(&request);
    assert_frame(line_ask(request), sealed("11 C1 01"));
    add_byte(&request, 0);
    assert_silence(line_ask(request));
}

static void requests_get_their_due_on_a_noisy_line_during_the_scan(void **state)
{
    static const line_setup_t scanning[] = {{"sign-4094", 115200, .is_scanning = true},
                                            {"sign-595", 250000, .is_scanning = true}};
    noise_t dice = {485};

    (void)state;
    for (size_t i = 0; i < COUNT_OF(scanning); i++) {
        bank_t due = {0};

        line_open(scanning[i]);
        for (unsigned round = 0; round < 60; round++) {
            while (one_in(&dice, 2)) {
                line_send(any_disturbance(&dice));
                line_wait(line.t35);
            }
            const frame_t request = any_request(&dice, one_in(&dice, 8) ? 0 : BANK_ADDRESS);

            assert_frame(line_ask(request), due_reply(&due, &request));
            assert_bank(&due);
        }
        assert_true(due.writes > 5);
        assert_true(simulator_picture_version(line.simulator) > 50);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_format_sets_the_uart),
        cmocka_unit_test(a_refused_setting_changes_nothing),
        cmocka_unit_test(a_gap_of_over_t15_spoils_a_frame),
        cmocka_unit_test(a_silence_of_t35_parts_two_frames),
        cmocka_unit_test(a_silence_counts_while_interrupts_are_off),
        cmocka_unit_test(the_driver_is_on_for_the_reply_alone),
        cmocka_unit_test(the_echo_is_not_served),
        cmocka_unit_test(is_replying_lasts_to_the_last_stop_bit),
        cmocka_unit_test(a_request_waits_for_the_poll_up_to_the_limit),
        cmocka_unit_test(a_slow_callback_loses_only_its_reply),
        cmocka_unit_test(a_client_that_has_moved_on_gets_no_reply),
        cmocka_unit_test(a_broadcast_outlasts_the_limit_and_other_frames),
        cmocka_unit_test(an_overrun_spoils_a_frame),
        cmocka_unit_test(a_reply_that_runs_dry_still_ends_whole),
        cmocka_unit_test(interrupts_wait_100_cycles_at_most),
        cmocka_unit_test(a_frame_may_have_256_bytes_but_no_more),
        cmocka_unit_test(requests_get_their_due_on_a_noisy_line_during_the_scan),
    };

    return cmocka_run_group_tests(tests, NULL, line_close);
}
