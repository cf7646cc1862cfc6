#include <stdlib.h>
#include <string.h>

#include "firmware/uart_settings.h"
#include "support.h"

enum {
    FORMAT_8N1 = 0x06,
    POLLING_CYCLES = 48 /* what the firmware adds to a span */
};

static simulator_t *simulator;
static FILE *output;
static char *sent;
static size_t sent_count;

static void start(uart_settings_t settings, const char *input)
{
    output = open_memstream(&sent, &sent_count);
    simulator = open_firmware("uart", (simulator_config_t){.uart = output});
    memcpy(variable(simulator, "settings"), &settings, sizeof settings);
    assert_true(simulator_uart_send(simulator, input, strlen(input)));
}

static void start_job(uint8_t job, const char *input)
{
    start((uart_settings_t){.job = job, .ubrrl = 1, .ucsrc = FORMAT_8N1}, input);
}

static int stop(void **state)
{
    (void)state;
    simulator_close(simulator);
    fclose(output);
    free(sent);
    return 0;
}

static void idle(void)
{
    assert_int_equal(simulator_run(simulator, 0.01, NULL, NULL), SIMULATOR_TIMED_OUT);
}

static void assert_sent(const char *expected)
{
    fflush(output);
    assert_string_equal(sent, expected);
}

static void assert_read(const char *bytes, const char *statuses)
{
    assert_int_equal(*variable(simulator, "byte_count"), strlen(bytes));
    assert_memory_equal(variable(simulator, "bytes"), bytes, strlen(bytes));
    assert_memory_equal(variable(simulator, "statuses"), statuses, strlen(bytes));
}

static void frames_take_their_time_in_both_directions(void **state)
{
    static const struct {
        uart_settings_t settings;
        unsigned cycles;
    } frames[] = {
        {{.ubrrl = 1, .ucsrc = FORMAT_8N1}, 320},                  /* 500,000 baud */
        {{.ubrrl = 16, .ucsra = 0x02, .ucsrc = FORMAT_8N1}, 1360}, /* 115,200 with U2X */
        {{.ubrrh = 1, .ubrrl = 0xA0, .ucsrc = FORMAT_8N1}, 66720}, /* 2400 */
        {{.ubrrl = 51, .ucsrc = 0x26}, 9152},                      /* 19,200 8E1 */
        {{.ubrrl = 51, .ucsrc = 0x3E}, 9984},                      /* 8O2 */
        {{.ubrrl = 51, .ucsrc = 0x00}, 5824},                      /* 5N1 */
        {{.ubrrl = 51, .ucsrb = 0x04, .ucsrc = FORMAT_8N1}, 9152}, /* 9N1 */
    };

    for (size_t i = 0; i < sizeof frames / sizeof frames[0]; i++) {
        const unsigned cycles = frames[i].cycles;

        start(frames[i].settings, "hello");
        const spans_t spans = run_to_halt(simulator);
        assert_in_range(spans.marks[0].cycles, 10 * cycles, 10 * cycles + POLLING_CYCLES);
        assert_in_range(spans.marks[1].cycles, 5 * cycles, 5 * cycles + POLLING_CYCLES);
        stop(state);
    }
}

static void a_short_frame_drops_the_high_bits(void **state)
{
    (void)state;
    start((uart_settings_t){.ubrrl = 1, .ucsrc = 0x04}, "\xE1\xE2\xE3\xE4\xE5");
    run_to_halt(simulator);
    assert_sent("pqrstuvwxy");
    assert_read("abcde", "\xE0\xE0\xE0\xE0\xE0");
}

static void three_bytes_can_wait_to_be_read(void **state)
{
    (void)state;
    start_job(UART_READ_LATE, "abc");
    run_to_halt(simulator);
    assert_read("abc", "\xA0\xA0\xA0");
}

static void further_bytes_overrun_the_third(void **state)
{
    (void)state;
    start_job(UART_READ_LATE, "abcde");
    run_to_halt(simulator);
    assert_read("abe", "\xA0\xA0\xA8");
}

static void the_transmitter_holds_two_bytes_and_outlives_the_program(void **state)
{
    (void)state;
    start_job(UART_WRITE_BLINDLY, "");
    run_to_halt(simulator);
    assert_sent("ab");
}

static void input_waits_while_the_receiver_is_off(void **state)
{
    (void)state;
    start_job(UART_CLEAR_TXC, "abc");
    run_to_halt(simulator);
    assert_int_equal(simulator_uart_backlog(simulator), 3);
}

static void txc_is_cleared_by_writing_1(void **state)
{
    (void)state;
    start_job(UART_CLEAR_TXC, "");
    run_to_halt(simulator);
    assert_memory_equal(variable(simulator, "statuses"), "\x60\x20", 2);
}

static void interrupts_last_as_long_as_their_flags(void **state)
{
    (void)state;
    start_job(UART_USE_INTERRUPTS, "");
    idle();
    assert_sent("0123");
    assert_int_equal(*variable(simulator, "empty_interrupts"), 5);
    assert_int_equal(*variable(simulator, "complete_interrupts"), 1);

    simulator_uart_send(simulator, "ab", 2);
    assert_int_equal(simulator_run(simulator, 30e-6, NULL, NULL), SIMULATOR_TIMED_OUT);
    simulator_uart_send(simulator, "c", 1);
    idle();
    assert_read("abc", "\xA0\xA0\xA0");
    assert_int_equal(*variable(simulator, "receive_interrupts"), 6);
}

static void bytes_read_while_masked_leave_no_interrupt_behind(void **state)
{
    static const uint8_t input[200];

    (void)state;
    start((uart_settings_t){.job = UART_USE_INTERRUPTS, .ubrrl = 1, .polled_bytes = sizeof input},
          "");
    simulator_uart_send(simulator, input, sizeof input);
    idle();
    assert_int_equal(*variable(simulator, "receive_interrupts"), 0);
    simulator_uart_send(simulator, input, 1);
    idle();
    assert_int_equal(*variable(simulator, "byte_count"), sizeof input + 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(frames_take_their_time_in_both_directions),
        cmocka_unit_test_teardown(a_short_frame_drops_the_high_bits, stop),
        cmocka_unit_test_teardown(three_bytes_can_wait_to_be_read, stop),
        cmocka_unit_test_teardown(further_bytes_overrun_the_third, stop),
        cmocka_unit_test_teardown(the_transmitter_holds_two_bytes_and_outlives_the_program, stop),
        cmocka_unit_test_teardown(input_waits_while_the_receiver_is_off, stop),
        cmocka_unit_test_teardown(txc_is_cleared_by_writing_1, stop),
        cmocka_unit_test_teardown(interrupts_last_as_long_as_their_flags, stop),
        cmocka_unit_test_teardown(bytes_read_while_masked_leave_no_interrupt_behind, stop),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
