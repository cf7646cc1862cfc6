/* What a sign accepts, and what it shows while the next programme arrives. */
#include "watch.h"

#include <string.h>

static void assert_refused(const programme_t *programme, int result)
{
    assert_int_equal(upload(programme, KEPT), BAD_VALUE);
    assert_int_equal(get(10), result);
}

static void version_1_is_these_bytes(void **state)
{
    static const programme_t literal = {"HZDP\x01\0\x38\0"
                                        "\x01\0\x10\0\0\0\x20\0\0\0"
                                        "\x02\0\0\0\0\x01\0\0\xFF\xFF\x02\0\xD6\xD0"
                                        "\x01\0\x98\0\x0E\0\0\0\0\0"
                                        "\x02\x01\0\0\0\x02\0\0\xFF\xFF\x08\0\xA5\x0F",
                                        56};

    (void)state;
    assert_int_equal(checksum_of((const uint8_t *)"123456789", 9), 0x29B1);
    assert_int_equal(upload(&literal, KEPT), DONE);
    assert_int_equal(bench.sign.zone_count, 2);
    assert_int_equal(bench.bits[FRAME_BYTES - 1 - WIDTH / 8], 0xA5);
    assert_int_equal(bench.bits[FRAME_BYTES - 1], 0x0F);
    hzd_fill_rect(&bench.canvas, hzd_area(152, 14, 8, 2), HZD_OFF);
    assert_shows(16, "中");
}

static void a_playlist_goes_round_within_its_zone(void **state)
{
    const fields_t fields = {.hold_ms = 100, .length = 1};
    programme_t programme = empty_programme();

    (void)state;
    put_zone(&programme, hzd_area(100, 0, 8, 0), 0);
    put_zone(&programme, hzd_area(0, 0, 8, 0), 0);
    put_message(&programme, fields, "a", 1);
    put_message(&programme, fields, "b", 1);
    put_zone(&programme, hzd_area(8, 0, 8, 0), 0);
    put_message(&programme, fields, "1", 1);
    put_message(&programme, fields, "2", 1);
    put_message(&programme, fields, "3", 1);
    assert_int_equal(upload(&programme, KEPT), DONE);
    for (int turn = 0; turn < 7; turn++) {
        assert_shows(0, (const char[]){"ab"[turn % 2], "123"[turn % 3], 0});
        bench_run(100);
    }
}

static void the_last_of_300_hanzi_appears(void **state)
{
    programme_t programme = running_hanzi(0, 300, 1);

    (void)state;
    programme.bytes[21] = HZD_EFFECT_STATIC;
    memset(programme.bytes + 26, 0xFF, 2); /* Held for ever. */
    assert_int_equal(programme.size, 630);
    assert_int_equal(upload(&programme, KEPT), DONE);
    assert_int_equal(bench_settle(), 0);
    assert_int_equal(bench_power_up(), HZD_OK);
    bench_run(300 * 16 + 10);
    assert_shows(0, "畅唱倡超抄钞朝嘲潮巢");
}

static void each_fault_has_its_result_and_the_old_one_plays_on(void **state)
{
    static const struct {
        uint8_t at, value, result;
    } faults[] = {{0, 'X', 4},  {4, 0, 4},   {4, 2, 5},    {6, 31, 4},   {8, 0, 4},
                  {8, 2, 4},    {9, 65, 4},  {10, 160, 6}, {11, 255, 6}, {12, 16, 6},
                  {14, 161, 6}, {16, 17, 6}, {18, 3, 4},   {19, 1, 4},   {19, 3, 4},
                  {19, 4, 4},   {23, 2, 4},  {28, 1, 4},   {28, 3, 4},   {29, 255, 4}};
    const programme_t old = running_hanzi(0, 20, 1);
    const programme_t good = still_text("ab");

    (void)state;
    upload(&old, KEPT);
    watch(&old);
    for (size_t i = 0; i < sizeof faults / sizeof *faults; i++) {
        programme_t bad = good;

        bad.bytes[faults[i].at] = faults[i].value;
        assert_refused(&bad, faults[i].result);
    }
    stage(&good);
    assert_int_equal(PUT(51, good.size, checksum_of(good.bytes, good.size) ^ 1), BAD_VALUE);
    assert_int_equal(get(10), 2);
    assert_int_equal(PUT(51, CAPACITY + 1, 0), BAD_VALUE);
    assert_int_equal(get(10), 3);
    assert_int_equal(PUT(51, 0, 0xFFFF), BAD_VALUE);
    assert_int_equal(get(10), 4);
    assert_true(is_playing(&old));
    stop_watching();
    assert_int_equal(commit(&good, KEPT), DONE);
    assert_shows(0, "ab");
}

static void four_zones_may_touch_but_not_overlap(void **state)
{
    programme_t programme = empty_programme();

    (void)state;
    for (int16_t zone = 0; zone < 4; zone++) {
        put_zone(&programme, hzd_area((int16_t)(zone % 2 * 8), (int16_t)(zone / 2 * 8), 8, 8), 0);
    }
    assert_int_equal(upload(&programme, KEPT), DONE);

    programme_t overlapping = programme;
    overlapping.bytes[40] = 7;
    assert_refused(&overlapping, 4);
    put_zone(&programme, hzd_area(16, 0, 0, 0), 0);
    assert_refused(&programme, 6);
}

static void pieces_come_in_any_order_and_the_old_one_never_falters(void **state)
{
    const programme_t old = running_hanzi(0, 20, 2);
    const programme_t new = running_hanzi(500, 300, 2);

    (void)state;
    upload(&old, KEPT);
    watch(&old);
    for (int piece = 2; piece >= 0; piece--) {
        assert_int_equal(commit(&new, KEPT), BAD_VALUE);
        assert_int_equal(stage_piece(&new, (size_t)piece * PIECE_BYTES), DONE);
        bench_run(150);
    }
    stop_watching();
    assert_int_equal(commit(&new, KEPT), DONE);
    watch(&new);
    assert_int_equal(commit(&new, KEPT), DONE);
    assert_int_equal(bench_settle(), 0);
}

static void two_that_do_not_fit_together_wait_for_the_eeprom(void **state)
{
    const programme_t old = running_hanzi(0, 335, 5);
    const programme_t new = running_hanzi(500, 335, 5);

    for (keeping_t keeping = KEPT; keeping <= TEMPORARY; keeping++) {
        sign_start(state);
        assert_int_equal(upload(&old, keeping), DONE);
        watch(&old);
        assert_int_equal(stage_piece(&new, 0), BUSY);
        assert_in_range(get(12), CAPACITY, CAPACITY + 5);
        assert_int_equal(stage(&new), DONE);
        assert_int_equal(get(12), 0);
        bench_run(1000);
        stop_watching();
        assert_int_equal(commit(&new, TEMPORARY), DONE);
        watch(&new);
        assert_int_equal(commit(&new, TEMPORARY), DONE);
        bench_run(500);
        stop_watching();
        bench_power_up();
        assert_int_equal(is_playing(&old), keeping == KEPT);
    }
}

static void a_sign_with_no_eeprom_goes_blank_when_it_needs_the_room(void **state)
{
    const programme_t old = still_text("旧");
    const programme_t new = running_hanzi(0, 335, 1);

    (void)state;
    bench.config.eeprom_size = 0;
    bench_power_up();
    upload(&old, KEPT);
    stage_piece(&new, PIECE_BYTES);
    assert_shows(0, "旧");
    assert_int_equal(stage(&new), DONE);
    assert_shows(0, "");
    assert_int_equal(commit(&new, KEPT), DONE);
    watch(&new);
    bench_run(100);
}

static void another_programme_with_the_same_checksum_is_taken(void **state)
{
    const programme_t old = still_text("pqr");
    const programme_t new = still_text("qaS"); /* They differ by the polynomial. */

    (void)state;
    assert_int_equal(checksum_of(old.bytes, old.size), checksum_of(new.bytes, new.size));
    upload(&old, KEPT);
    bench_settle();
    upload(&new, KEPT);
    bench_settle();
    bench_power_up();
    assert_shows(0, "qaS");
}

static void firmware_puts_together_the_same_bytes(void **state)
{
    static const uint8_t pixels[] = {0xF0, 0x80, 0x0F, 0x00};
    const hzd_message_t messages[] = {
        {.as.text = hzd_utf8("中"), .entry = 4, .exit = 5, .flags = 129, .step_ms = 300},
        {.as.bitmap = {hzd_in_ram(pixels), 9, 2, 1}, .content = HZD_CONTENT_BITMAP, .hold_ms = 9},
        {.content = HZD_CONTENT_LEVEL}};
    programme_t expected = empty_programme();

    (void)state;
    put_zone(&expected, hzd_area(1, 2, 3, 4), 2);
    put_message(&expected, (fields_t){0, 4, 5, 129, 0, 300, 0, 3}, "中", 3);
    put_message(&expected, (fields_t){1, 0, 0, 0, 2, 0, 9, 9}, pixels, 4);
    put_message(&expected, (fields_t){.content = 3}, NULL, 0);
    hzd_sign_begin(&bench.sign);
    hzd_sign_add_zone(&bench.sign, hzd_area(1, 2, 3, 4), 2);
    for (int i = 0; i < 3; i++) {
        hzd_sign_add_message(&bench.sign, &messages[i]);
    }
    assert_int_equal(hzd_sign_commit(&bench.sign, true), HZD_OK);
    assert_int_equal(bench_settle(), 0);
    assert_int_equal(bench_power_up(), HZD_OK);
    assert_true(is_playing(&expected));
}

static hzd_status_t draft(int16_t x, int messages, bool keep)
{
    const hzd_message_t message = {.as.text = hzd_utf8("abc")};

    hzd_sign_begin(&bench.sign);
    hzd_sign_add_zone(&bench.sign, hzd_area(x, 0, 0, 0), 0);
    while (messages-- > 0) {
        hzd_sign_add_message(&bench.sign, &message);
    }
    return hzd_sign_commit(&bench.sign, keep);
}

static void firmware_is_told_what_is_wrong(void **state)
{
    hzd_sign_t *sign = &bench.sign;
    programme_t newer = still_text("x");

    (void)state;
    assert_int_equal(hzd_sign_commit(sign, false), HZD_ERROR_WRONG_FORMAT);
    assert_int_equal(draft(0, 46, false), HZD_ERROR_FULL);
    assert_int_equal(draft(-1, 1, false), HZD_ERROR_RANGE);
    assert_int_equal(draft(8, 1, true), HZD_OK);
    assert_int_equal(draft(0, 1, false), HZD_ERROR_BUSY);
    bench_settle();
    newer.bytes[4] = 2;
    assert_int_equal(hzd_sign_play(sign, hzd_in_ram(newer.bytes), newer.size),
                     HZD_ERROR_NEWER_VERSION);
    assert_int_equal(hzd_sign_play(sign, hzd_in_ram(newer.bytes), CAPACITY + 1), HZD_ERROR_FULL);

    /* An upload takes the memory from a draft. */
    hzd_sign_begin(sign);
    PUT(1003, 0xFFFF);
    hzd_sign_add_zone(sign, hzd_area(0, 0, 0, 0), 0);
    assert_int_equal(hzd_sign_commit(sign, false), HZD_ERROR_WRONG_FORMAT);
    assert_shows(8, "abc");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SIGN_TEST(version_1_is_these_bytes),
        SIGN_TEST(a_playlist_goes_round_within_its_zone),
        SIGN_TEST(the_last_of_300_hanzi_appears),
        SIGN_TEST(each_fault_has_its_result_and_the_old_one_plays_on),
        SIGN_TEST(four_zones_may_touch_but_not_overlap),
        SIGN_TEST(pieces_come_in_any_order_and_the_old_one_never_falters),
        SIGN_TEST(two_that_do_not_fit_together_wait_for_the_eeprom),
        SIGN_TEST(a_sign_with_no_eeprom_goes_blank_when_it_needs_the_room),
        SIGN_TEST(another_programme_with_the_same_checksum_is_taken),
        SIGN_TEST(firmware_puts_together_the_same_bytes),
        SIGN_TEST(firmware_is_told_what_is_wrong),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
