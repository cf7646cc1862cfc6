/* What a sign keeps, and what a power cut or a bad EEPROM leaves of it. */
#include "watch.h"

#include <string.h>

enum {
    PROGRAMME_CHOICE_AT = REGION_AT + 25,
    BANK_0_AT = PROGRAMME_CHOICE_AT + 1,
    BANK_1_AT = BANK_0_AT + 4 + CAPACITY
};

static void keep(const programme_t *programme)
{
    assert_int_equal(upload(programme, KEPT), DONE);
    assert_int_equal(bench_settle(), 0);
}

static void put_bank(uint8_t *bank, const void *bytes, uint16_t size)
{
    const uint16_t crc = checksum_of(bytes, size);
    const uint8_t header[] = {(uint8_t)size, (uint8_t)(size >> 8), (uint8_t)crc,
                              (uint8_t)(crc >> 8)};

    memcpy(bank, header, sizeof header);
    memcpy(bank + sizeof header, bytes, size);
}

static void the_region_is_laid_out_as_the_manual_says(void **state)
{
    const programme_t first = still_text("一");
    const programme_t second = running_hanzi(0, 335, 1);
    uint8_t expected[MOCK_EEPROM_SIZE];

    (void)state;
    memset(expected, 0xFF, sizeof expected);
    expected[REGION_AT] = 0;
    put_bank(expected + REGION_AT + 1, "HZDA\x01\0\x09\x32", 8);
    expected[PROGRAMME_CHOICE_AT] = 1;
    put_bank(expected + BANK_0_AT, first.bytes, first.size);
    put_bank(expected + BANK_1_AT, second.bytes, second.size);
    assert_int_equal(BANK_1_AT + 4 + CAPACITY, REGION_AT + HZD_SIGN_EEPROM_BYTES(CAPACITY));

    keep(&first);
    PUT(20, 9, 50);
    client.address = 9;
    keep(&second);
    assert_memory_equal(bench.eeprom->bytes, expected, sizeof expected);
    assert_int_equal(bench_power_up(), HZD_OK);
    assert_int_equal(client.address, 9);
    assert_int_equal(bench.brightness, 50);
    assert_true(is_playing(&second));
}

/* Changes programme, address and brightness together, from this EEPROM. False if it got done. */
static bool cut_leaves_old_or_new(const uint8_t *image, const programme_t *old, uint32_t write,
                                  uint8_t torn_byte)
{
    const programme_t new = running_hanzi(900, 12, 1);

    memcpy(bench.eeprom->bytes, image, MOCK_EEPROM_SIZE);
    bench_power_up();
    const uint8_t old_address = client.address;
    const uint8_t old_brightness = bench.brightness;

    bench_plan_cut(write, torn_byte);
    upload(&new, KEPT);
    PUT(20, 200, 33);
    client.address = 200;
    while (!bench_is_cut() && get(11) == 1) {
    }
    const bool cut = bench_is_cut();

    bench_power_up();
    assert_true(is_playing(&new) || (cut && is_playing(old)));
    assert_true(client.address == 200 || (cut && client.address == old_address));
    assert_int_equal(bench.brightness, client.address == 200 ? 33 : old_brightness);

    /* Whatever the cut left, the next save works. */
    keep(&new);
    bench_power_up();
    assert_true(is_playing(&new));
    return cut;
}

static void a_power_cut_at_any_write_leaves_the_old_or_the_new(void **state)
{
    static const uint8_t torn_bytes[] = {0x00, 0x01, 0x5A, 0xFE, 0xFF};
    uint8_t image[MOCK_EEPROM_SIZE];
    programme_t old = {.size = 0};

    (void)state;
    bench.eeprom->polls_per_write = 1;
    /* From a blank EEPROM, then from each bank with an older programme in the other. */
    for (uint16_t saves = 1; saves <= 4; saves++) {
        memcpy(image, bench.eeprom->bytes, sizeof image);
        for (size_t i = 0; i < sizeof torn_bytes; i++) {
            uint32_t write = 1;

            while (cut_leaves_old_or_new(image, &old, write, torn_bytes[i])) {
                write++;
            }
            assert_true(write > 25);
        }
        memcpy(bench.eeprom->bytes, image, sizeof image);
        bench_power_up();
        PUT(21, saves);
        old = running_hanzi(100U * saves, 10U + saves, 1);
        keep(&old);
    }
}

static void a_temporary_programme_never_comes_back(void **state)
{
    const programme_t kept = still_text("常");
    const programme_t temporary = running_hanzi(0, 10, 1);

    (void)state;
    keep(&kept);
    for (uint32_t write = 1, cut = 1; cut; write++) {
        memset(bench.eeprom->bytes + BANK_1_AT, 0xFF, CAPACITY);
        upload(&temporary, TEMPORARY);
        bench_plan_cut(write, 0);
        while (!bench_is_cut() && PUT(1349, 0) == BUSY) {
        }
        cut = bench_is_cut();
        assert_true(cut || write > temporary.size);
        bench_power_up();
        assert_shows(0, "常");
    }
}

static void a_temporary_programme_can_be_kept_later(void **state)
{
    const programme_t programme = running_hanzi(0, 300, 5);

    (void)state;
    upload(&programme, TEMPORARY);
    watch(&programme);
    assert_int_equal(bench.eeprom->writes, 0);
    keep(&programme);
    stop_watching();
    bench_power_up();
    assert_true(is_playing(&programme));
}

static void a_new_address_does_not_wait_for_a_long_programme(void **state)
{
    const programme_t programme = running_hanzi(0, 300, 5);

    (void)state;
    upload(&programme, KEPT);
    PUT(20, 9);
    bench_run(250);
    bench_power_up();
    assert_int_equal(client.address, 9);
}

/* The mock aborts if it is read during a write. */
static void a_programme_in_the_eeprom_makes_way_for_a_write_and_catches_up(void **state)
{
    const programme_t programme = running_hanzi(0, 335, 2);

    (void)state;
    upload(&programme, KEPT);
    watch(&programme);
    assert_int_equal(stage(&programme), DONE);
    excuse(300);
    PUT(21, 50);
    assert_int_equal(commit(&programme, KEPT), BUSY);
    assert_int_equal(get(10), 7);
    bench_run(400);
    assert_int_equal(commit(&programme, KEPT), DONE);
    bench_run(100);
}

static void only_bytes_that_differ_are_written(void **state)
{
    const programme_t a = still_text("a");
    const programme_t b = still_text("b");

    (void)state;
    keep(&a);
    keep(&b);
    bench.eeprom->writes = 0;
    upload(&a, TEMPORARY);
    keep(&b);
    assert_int_equal(bench.eeprom->writes, 0);
    keep(&a);
    assert_int_equal(bench.eeprom->writes, 1);
}

static void damage_to_any_byte_is_noticed(void **state)
{
    const programme_t programme = still_text("好");

    (void)state;
    keep(&programme);
    for (int at = BANK_0_AT; at < BANK_0_AT + 4 + programme.size; at++) {
        bench.eeprom->bytes[at] ^= 0x10;
        assert_int_equal(bench_power_up(), HZD_ERROR_NOT_FOUND);
        assert_shows(0, "");
        bench.eeprom->bytes[at] ^= 0x10;
    }
    assert_int_equal(bench_power_up(), HZD_OK);
}

static void what_this_release_cannot_use_is_passed_over(void **state)
{
    static const char records[][9] = {"HZDA\x02\0\x09\x32", "HZDA\x01\0\0\x32",
                                      "HZDA\x01\0\xF8\x32", "HZDA\x01\0\x09\x65"};
    programme_t newer = still_text("x");

    (void)state;
    newer.bytes[4] = 2;
    put_bank(bench.eeprom->bytes + BANK_1_AT, newer.bytes, newer.size);
    for (size_t i = 0; i < sizeof records / sizeof *records; i++) {
        put_bank(bench.eeprom->bytes + REGION_AT + 13, records[i], 8);
        assert_int_equal(bench_power_up(), HZD_ERROR_NEWER_VERSION);
        assert_int_equal(client.address, 1);
        assert_int_equal(bench.brightness, 100);
    }
}

static void a_worn_eeprom_is_reported_and_the_sign_plays_on(void **state)
{
    const programme_t programme = running_hanzi(0, 20, 2);

    (void)state;
    bench_plan_cut(10, 0x77);
    upload(&programme, KEPT);
    watch(&programme);
    assert_int_equal(bench_settle(), 3);
    bench_run(500);
    assert_int_equal(bench.eeprom->writes, 10);

    bench.eeprom->cut_at_write = 0;
    assert_int_equal(commit(&programme, KEPT), DONE);
    assert_int_equal(bench_settle(), 0);
}

static void an_eeprom_that_stays_busy_holds_nothing_up(void **state)
{
    const programme_t programme = running_hanzi(0, 20, 2);

    (void)state;
    bench.eeprom->busy_polls = UINT32_MAX;
    assert_int_equal(bench_power_up(), HZD_ERROR_EEPROM);
    assert_int_equal(upload(&programme, KEPT), DONE);
    watch(&programme);
    bench_run(100);
    assert_int_equal(get(11), 3);
}

static void the_region_limits_the_capacity_and_must_be_sound(void **state)
{
    hzd_sign_config_t *config = &bench.config;

    (void)state;
    config->eeprom_size = HZD_SIGN_EEPROM_BYTES(400);
    config->eeprom_address = (uint16_t)(MOCK_EEPROM_SIZE - config->eeprom_size);
    assert_int_equal(bench_power_up(), HZD_ERROR_NOT_FOUND);
    assert_int_equal(get(5), 400);
    config->eeprom_address++;
    assert_int_equal(bench_power_up(), HZD_ERROR_RANGE);
    config->eeprom_size--;
    assert_int_equal(bench_power_up(), HZD_ERROR_RANGE);
    config->eeprom_size = 0;
    config->memory_size = 399;
    assert_int_equal(bench_power_up(), HZD_ERROR_RANGE);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SIGN_TEST(the_region_is_laid_out_as_the_manual_says),
        SIGN_TEST(a_power_cut_at_any_write_leaves_the_old_or_the_new),
        SIGN_TEST(a_temporary_programme_never_comes_back),
        SIGN_TEST(a_temporary_programme_can_be_kept_later),
        SIGN_TEST(a_new_address_does_not_wait_for_a_long_programme),
        SIGN_TEST(a_programme_in_the_eeprom_makes_way_for_a_write_and_catches_up),
        SIGN_TEST(only_bytes_that_differ_are_written),
        SIGN_TEST(damage_to_any_byte_is_noticed),
        SIGN_TEST(what_this_release_cannot_use_is_passed_over),
        SIGN_TEST(a_worn_eeprom_is_reported_and_the_sign_plays_on),
        SIGN_TEST(an_eeprom_that_stays_busy_holds_nothing_up),
        SIGN_TEST(the_region_limits_the_capacity_and_must_be_sound),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
