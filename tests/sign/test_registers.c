/* Each register of docs/sign-registers.md, by its number there. */
#include "watch.h"

#include <string.h>

enum {
    LOW_REGISTERS = 223,
    CENTRED_PAIR = (WIDTH - 32) / 2
};

static void read_all(int values[LOW_REGISTERS])
{
    for (unsigned number = 0; number < LOW_REGISTERS; number++) {
        values[number] = get(number);
    }
}

static void a_new_sign_reads_as_the_manual_says_by_both_functions(void **state)
{
    static const int expected[LOW_REGISTERS] = {
        0x485A, 1,        1,        160,        16,         700,      4,          HZD_EFFECT_COUNT,
        7,      [15] = 1, [20] = 1, [21] = 100, [33] = 100, [95] = 1, [99] = 2000};
    static const uint8_t inputs[] = {4, 0, 0, 0, 125};
    int values[LOW_REGISTERS];

    (void)state;
    read_all(values);
    assert_memory_equal(values, expected, sizeof values);
    assert_int_equal(ask(inputs, sizeof inputs), DONE);
    for (uint8_t number = 0; number < 125; number++) {
        assert_int_equal(hzd_modbus_get(client.frame + 3, number), expected[number]);
    }
    assert_int_equal(bench.brightness, 100);
    assert_shows(0, "");
    assert_int_equal(bench.eeprom->writes, 0);
}

static void function_17_names_the_sign(void **state)
{
    (void)state;
    assert_int_equal(ask((const uint8_t[]){17}, 1), DONE);
    assert_memory_equal(client.frame, "\x01\x11\x11\x48\xFFhzd sign 160x16", 20);
}

static bool is_among(unsigned number, unsigned first, unsigned last)
{
    return number >= first && number <= last;
}

static void no_other_register_can_be_read_or_written(void **state)
{
    (void)state;
    for (unsigned number = 0; number <= 0xFFFF; number++) {
        const bool staging = is_among(number, 1000, 1349);
        const bool writable = is_among(number, 20, 22) || is_among(number, 30, 33) ||
                              is_among(number, 50, 52) || is_among(number, 92, 100) || staging;
        const uint8_t single[] = {6, (uint8_t)(number >> 8), (uint8_t)number, 0, 1};

        assert_int_equal(get(number) >= 0, number < LOW_REGISTERS || staging);
        assert_int_equal(ask(single, sizeof single) != BAD_ADDRESS, writable);
    }
}

static void a_request_may_not_run_over_the_end_of_its_block(void **state)
{
    static const uint16_t zeros[123];

    (void)state;
    assert_int_equal(PUT(19, 0, 1), BAD_ADDRESS);
    assert_int_equal(PUT(22, 0, 0), BAD_ADDRESS);
    assert_int_equal(PUT(33, 0, 0), BAD_ADDRESS);
    assert_int_equal(PUT(40, 2026, 1, 1), BAD_ADDRESS);
    assert_int_equal(PUT(40, 2026, 1, 1, 0, 0, 0, 0), BAD_ADDRESS);
    assert_int_equal(PUT(52, 0, 0), BAD_ADDRESS);
    assert_int_equal(PUT(91, 0, 0), BAD_ADDRESS);
    assert_int_equal(PUT(999, 0, 0), BAD_ADDRESS);
    assert_int_equal(PUT(1349, 0, 0), BAD_ADDRESS);
    assert_int_equal(put_words(65413, zeros, 123), BAD_ADDRESS);
    assert_int_equal(put_words(1227, zeros, 123), DONE);
    assert_int_equal(ask((const uint8_t[]){3, 0, 222, 0, 2}, 5), BAD_ADDRESS);
    assert_int_equal(ask((const uint8_t[]){3, 1349 >> 8, 1349 & 255, 0, 2}, 5), BAD_ADDRESS);
}

static void each_register_takes_its_range_and_a_refusal_changes_nothing(void **state)
{
    static const struct {
        uint16_t number, most;
    } ranges[] = {{21, 100},
                  {30, 0xFFFF},
                  {31, 4},
                  {32, 100},
                  {33, 100},
                  {50, 1},
                  {51, 0xFFFF},
                  {92, 1},
                  {93, 4},
                  {94, 1},
                  {95, 143},
                  {96, HZD_EFFECT_COUNT - 1},
                  {97, HZD_EFFECT_COUNT - 1},
                  {98, 0xFFFF},
                  {99, 0xFFFF},
                  {1000, 0xFFFF}};
    int before[LOW_REGISTERS];
    int after[LOW_REGISTERS];

    (void)state;
    for (size_t i = 0; i < sizeof ranges / sizeof *ranges; i++) {
        const uint16_t number = ranges[i].number;
        const uint16_t most = ranges[i].most;

        assert_int_equal(PUT(number, 0), DONE);
        assert_int_equal(get(number), 0);
        assert_int_equal(PUT(number, most), DONE);
        if (most != 0xFFFF) {
            assert_int_equal(PUT(number, (uint16_t)(most + 1)), BAD_VALUE);
            assert_int_equal(PUT(number, 256), BAD_VALUE);
        }
        assert_int_equal(get(number), most);
    }
    bench_settle();
    read_all(before);
    assert_int_equal(PUT(20, 0), BAD_VALUE);
    assert_int_equal(PUT(20, 248), BAD_VALUE);
    assert_int_equal(PUT(20, 9, 50, 3), BAD_VALUE);
    assert_int_equal(PUT(30, 5, 1, 101), BAD_VALUE);
    assert_int_equal(PUT(94, 0, 16, 0, 0, 0, 0, 'A'), BAD_VALUE);
    read_all(after);
    assert_memory_equal(before, after, sizeof before);
}

static void the_address_changes_after_the_answer_and_never_by_broadcast(void **state)
{
    (void)state;
    client.address = 0;
    assert_int_equal(PUT(20, 5), NO_ANSWER);
    assert_int_equal(PUT(21, 40), NO_ANSWER);
    client.address = 1;
    assert_int_equal(get(21), 40);
    assert_int_equal(PUT(20, 247), DONE);
    assert_int_equal(PUT(21, 10), NO_ANSWER);
    client.address = 247;
    assert_int_equal(get(20), 247);
    assert_int_equal(bench.brightness, 40);
}

static void only_the_brightness_of_register_21_is_kept(void **state)
{
    (void)state;
    PUT(21, 60);
    assert_int_equal(bench_settle(), 0);

    const uint32_t writes = bench.eeprom->writes;
    PUT(21, 60);
    PUT(33, 5);
    assert_int_equal(bench_settle(), 0);
    assert_int_equal(bench.eeprom->writes, writes);
    assert_int_equal(bench.brightness, 5);
    bench_power_up();
    assert_int_equal(bench.brightness, 60);
}

static void live_values_reach_the_fields_of_a_text(void **state)
{
    (void)state;
    assert_int_equal(PUT(93, 1, 1, 0), DONE);
    assert_int_equal(put_bytes(100, "%b %f %l", 4), DONE);
    assert_int_equal(PUT(30, (uint16_t)-2, 3, 75), DONE);
    bench_run(50);
    assert_shows(0, "B2 -2 75");
    assert_int_equal(bench.sign.live.arrow, HZD_ARROW_MOVING_UP);
}

static void the_clock_takes_only_real_times(void **state)
{
    (void)state;
    assert_int_equal(PUT(40, 2027, 2, 29, 0, 0, 0), BAD_VALUE);
    assert_int_equal(PUT(40, 1999, 1, 1, 0, 0, 0), BAD_VALUE);
    assert_int_equal(PUT(40, 2028, 257, 1, 0, 0, 0), BAD_VALUE);
    assert_int_equal(PUT(40, 2028, 1, 1, 0, 0, 256), BAD_VALUE);
    assert_int_equal(get(15), 1);
    assert_int_equal(PUT(40, 2028, 2, 29, 23, 58, 57), DONE);
    assert_int_equal(get(15), 0);
    assert_int_equal(bench.time.weekday, 2);
    assert_int_equal(ask((const uint8_t[]){3, 0, 40, 0, 6}, 5), DONE);
    assert_memory_equal(client.frame + 3, "\x07\xEC\0\x02\0\x1D\0\x17\0\x3A\0\x39", 12);
}

static void a_faulty_clock_shows_dashes_and_is_tried_each_second(void **state)
{
    (void)state;
    PUT(40, 2026, 3, 9, 14, 5, 0);
    PUT(94, 1, 0, 0, 0, 0, 0xFFFF, '%', 'H', '%', 'M');
    assert_shows(0, "1405");
    bench.clock_status = HZD_ERROR_I2C_STUCK;
    bench_run(150);
    assert_shows(0, "----");
    assert_int_equal(get(15), 2);
    assert_int_equal(get(40), 0);
    assert_int_equal(PUT(40, 2026, 3, 9, 1, 1, 1), FAILURE);
    bench.clock_reads = 0;
    bench_run(3000);
    assert_int_equal(bench.clock_reads, 3);
    bench.clock_status = HZD_OK;
    bench_run(1050);
    assert_shows(0, "1405");
}

static void a_bare_sign_says_what_it_lacks(void **state)
{
    (void)state;
    bench.config = (hzd_sign_config_t){.canvas = &bench.canvas,
                                       .font = &rig.font,
                                       .memory = bench.config.memory,
                                       .memory_size = CAPACITY - 1};
    assert_int_equal(bench_power_up(), HZD_ERROR_NOT_FOUND);
    assert_int_equal(get(5), CAPACITY - 2);
    assert_int_equal(get(8), 0);
    assert_int_equal(get(15), 3);
    assert_int_equal(PUT(40, 2026, 1, 1, 0, 0, 0), FAILURE);
    assert_int_equal(PUT(20, 1, 30), DONE);
    assert_int_equal(PUT(100, 0x4F60, 0x597D), DONE);
    assert_shows(CENTRED_PAIR, "你好");
    assert_int_equal(bench_settle(), 2);
    assert_int_equal(bench.eeprom->writes, 0);
}

static void every_encoding_gives_the_same_text(void **state)
{
    static const uint16_t texts[5][5] = {{0x4F60, 0x597D, 0, 'x'},
                                         {0xC4E3, 0xBAC3, 'x'},
                                         {0xE3C4, 0xC3BA, 'x' << 8},
                                         {0xE4BD, 0xA0E5, 0xA5BD, 0, 'x'},
                                         {0xBDE4, 0xE5A0, 0xBDA5, 0, 'x'}};

    (void)state;
    for (uint16_t encoding = 0; encoding < 5; encoding++) {
        assert_int_equal(PUT(100, 0), DONE);
        assert_shows(0, "");
        PUT(93, encoding);
        assert_int_equal(put_words(100, texts[encoding], 5), DONE);
        assert_shows(CENTRED_PAIR, "你好");
    }
}

static void a_text_becomes_a_programme_in_the_style_before_it(void **state)
{
    static const char utf8[] = "A°中\n\xEF\xBF\xBD";
    const fields_t fields = {2, 12, 15, 134, 0, 7, 3000, sizeof utf8 - 1};
    programme_t expected = empty_programme();

    (void)state;
    put_zone(&expected, hzd_area(0, 0, 0, 0), 0);
    put_message(&expected, fields, utf8, fields.length);
    assert_int_equal(PUT(92, 1, 0, 1, 134, 12, 15, 7, 3000, 'A', 0xB0, 0x4E2D, 10, 0xD83D, 0xDE00),
                     DONE);
    assert_true(is_playing(&expected));
    assert_int_equal(get(10), 1);
    assert_int_equal(get(11), 2);
    assert_int_equal(get(100), 0);
}

static void the_longest_text_fits_the_least_memory(void **state)
{
    uint16_t text[123];

    (void)state;
    bench_start(&rig.font, HZD_SIGN_LEAST_MEMORY);
    for (uint16_t i = 0; i < 123; i++) {
        text[i] = (uint16_t)(0x4E00 + i);
    }
    assert_int_equal(put_words(100, text, 123), DONE);
    assert_int_equal(get(13), PLAIN_PROGRAMME_BYTES + 3 * 123);
}

static void a_plc_may_write_the_same_text_on_every_cycle(void **state)
{
    const programme_t programme = running_hanzi(0, 1, 10);

    (void)state;
    PUT(93, 1, 0, 0, 4, 4, 10, 0, 0xB0A1);
    watch(&programme);
    for (int cycle = 0; cycle < 1000; cycle++) {
        assert_int_equal(PUT(100, 0xB0A1), DONE);
    }
    assert_int_equal(get(11), 0);
    assert_in_range(bench.eeprom->writes, 1, programme.size + 5U);
}

static void command_1_starts_the_programme_again(void **state)
{
    const programme_t programme = running_hanzi(0, 3, 10);

    (void)state;
    upload(&programme, TEMPORARY);
    watch(&programme);
    bench_run(500);
    assert_int_equal(PUT(22, 0), DONE);
    stop_watching();
    assert_int_equal(PUT(22, 1), DONE);
    watch(&programme);
    bench_run(500);
}

static void command_2_blanks_until_a_commit_or_ten_quiet_seconds(void **state)
{
    const programme_t old = still_text("旧");
    const programme_t new = still_text("新");

    (void)state;
    upload(&old, KEPT);
    assert_int_equal(PUT(22, 2), DONE);
    bench_run(9000);
    stage(&new);
    assert_int_equal(PUT(50, 0, new.size, 0), BAD_VALUE);
    bench_run(9900);
    assert_shows(0, "");
    bench_run(100);
    assert_shows(0, "旧");
    for (int again = 0; again < 2; again++) {
        PUT(22, 2);
        assert_shows(0, "");
        assert_int_equal(commit(&new, KEPT), DONE);
        assert_shows(0, "新");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SIGN_TEST(a_new_sign_reads_as_the_manual_says_by_both_functions),
        SIGN_TEST(function_17_names_the_sign),
        SIGN_TEST(no_other_register_can_be_read_or_written),
        SIGN_TEST(a_request_may_not_run_over_the_end_of_its_block),
        SIGN_TEST(each_register_takes_its_range_and_a_refusal_changes_nothing),
        SIGN_TEST(the_address_changes_after_the_answer_and_never_by_broadcast),
        SIGN_TEST(only_the_brightness_of_register_21_is_kept),
        SIGN_TEST(live_values_reach_the_fields_of_a_text),
        SIGN_TEST(the_clock_takes_only_real_times),
        SIGN_TEST(a_faulty_clock_shows_dashes_and_is_tried_each_second),
        SIGN_TEST(a_bare_sign_says_what_it_lacks),
        SIGN_TEST(every_encoding_gives_the_same_text),
        SIGN_TEST(a_text_becomes_a_programme_in_the_style_before_it),
        SIGN_TEST(the_longest_text_fits_the_least_memory),
        SIGN_TEST(a_plc_may_write_the_same_text_on_every_cycle),
        SIGN_TEST(command_1_starts_the_programme_again),
        SIGN_TEST(command_2_blanks_until_a_commit_or_ten_quiet_seconds),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
