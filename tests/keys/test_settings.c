#include "rig.h"

#include <hzd/settings.h>

#include "mock_eeprom.h"
#include "property/dice.h"

#include <stdio.h>
#include <string.h>

enum {
    KEYS = 4,
    ADDRESS = 0x100,
    SIZE = HZD_SETTINGS_BYTES(KEYS),
    ABSENT = 0x5EEDF00D,
    CLEAR = KEYS /* in place of a key */
};

typedef struct {
    int32_t of[KEYS];
} values_t;

static const hzd_settings_t settings = {ADDRESS, SIZE};
static const values_t none = {{ABSENT, ABSENT, ABSENT, ABSENT}};
static mock_eeprom_t *eeprom;
static uint8_t *region;

static int start(void **state)
{
    (void)state;
    eeprom = mock_eeprom_erase();
    region = eeprom->bytes + ADDRESS;
    return 0;
}

static int32_t get(uint16_t key)
{
    int32_t value = ABSENT;
    const hzd_status_t status = hzd_settings_get(&settings, key, &value);

    assert_int_equal(status, value == ABSENT ? HZD_ERROR_NOT_FOUND : HZD_OK);
    return value;
}

/* Gives the number of bytes written. */
static uint32_t set(uint16_t key, int32_t value)
{
    const uint32_t before = eeprom->writes;

    assert_int_equal(hzd_settings_set(&settings, key, value), HZD_OK);
    return eeprom->writes - before;
}

static void assert_refused(const hzd_settings_t *where, hzd_status_t status)
{
    const uint32_t before = eeprom->writes;
    int32_t value = ABSENT;

    assert_int_equal(hzd_settings_get(where, 1, &value), status);
    assert_int_equal(hzd_settings_set(where, 1, 2), status);
    assert_int_equal(value, ABSENT);
    assert_int_equal(eeprom->writes, before);
}

static void reading_or_clearing_a_blank_region_writes_nothing(void **state)
{
    (void)state;
    assert_int_equal(get(0xFFFF), ABSENT);
    assert_int_equal(hzd_settings_clear(&settings), HZD_OK);
    assert_int_equal(eeprom->writes, 0);
}

static void writes_are_as_few_as_promised(void **state)
{
    (void)state;
    memset(region, 0xA5, SIZE);
    region[0] = 'H';
    assert_int_equal(set(1, 0x01020304), 17);
    assert_int_equal(set(2, 0x01020304), 10);
    assert_int_equal(set(2, 0x05060708), 7);
    assert_int_equal(set(2, 0x05060708), 0);
}

static void full_region_still_changes_its_values_and_can_grow(void **state)
{
    const hzd_settings_t almost = {ADDRESS, HZD_SETTINGS_BYTES(KEYS + 1) - 1};
    const hzd_settings_t larger = {ADDRESS, HZD_SETTINGS_BYTES(KEYS + 1)};
    int32_t value = 0;

    (void)state;
    for (int key = 0; key < KEYS; key++) {
        set((uint16_t)key, key);
    }
    assert_int_equal(hzd_settings_set(&almost, 9, 9), HZD_ERROR_FULL);
    assert_int_equal(get(9), ABSENT);
    set(3, INT32_MAX);
    assert_int_equal(hzd_settings_set(&larger, 9, 9), HZD_OK);
    assert_int_equal(hzd_settings_get(&larger, 3, &value), HZD_OK);
    assert_int_equal(value, INT32_MAX);
}

static void cleared_values_stay_away_when_the_region_grows_again(void **state)
{
    (void)state;
    for (uint16_t size = HZD_SETTINGS_BYTES(1); size < SIZE; size++) {
        const hzd_settings_t shrunk = {ADDRESS, size};

        for (uint16_t key = 0; key < KEYS; key++) {
            set(key, 7);
        }
        assert_int_equal(hzd_settings_clear(&shrunk), HZD_OK);
        for (uint16_t key = KEYS; hzd_settings_set(&shrunk, key, 8) == HZD_OK;) {
            key++;
        }
        assert_int_equal(get(KEYS), 8);
        for (uint16_t key = 0; key < KEYS; key++) {
            assert_int_equal(get(key), ABSENT);
        }
        assert_int_equal(hzd_settings_clear(&settings), HZD_OK);
    }
}

static void region_must_fit_the_eeprom_and_hold_a_value(void **state)
{
    static const hzd_settings_t bad[] = {{0, 0},     {0, 21},      {4075, 22}, {0, 4097},
                                         {4096, 22}, {0xFFF0, 40}, {1, 0xFFFF}};

    (void)state;
    for (size_t i = 0; i < sizeof bad / sizeof *bad; i++) {
        assert_refused(&bad[i], HZD_ERROR_RANGE);
        assert_int_equal(hzd_settings_clear(&bad[i]), HZD_ERROR_RANGE);
    }
    assert_int_equal(hzd_settings_set(&(hzd_settings_t){4074, 22}, 1, 1), HZD_OK);
    assert_int_equal(hzd_settings_set(&(hzd_settings_t){4074, 22}, 2, 1), HZD_ERROR_FULL);
}

static void newer_version_is_left_alone_until_cleared(void **state)
{
    (void)state;
    set(1, 1);
    region[4] = 2;
    assert_refused(&settings, HZD_ERROR_NEWER_VERSION);
    assert_int_equal(hzd_settings_clear(&settings), HZD_OK);
    set(2, 2);
    assert_int_equal(get(1), ABSENT);
    assert_int_equal(get(2), 2);
}

static void flipped_bit_in_a_value_is_reported_and_mended_by_a_set(void **state)
{
    for (int bit = 0; bit < 6 * 8; bit++) {
        int32_t value = ABSENT;

        start(state);
        set(1, 1000);
        region[15 + bit / 8] ^= (uint8_t)(1 << bit % 8);
        assert_int_equal(hzd_settings_get(&settings, 1, &value), HZD_ERROR_CRC);
        assert_int_equal(value, ABSENT);
        set(1, 1000);
        assert_int_equal(get(1), 1000);
    }
}

static void stuck_eeprom_is_given_up_after_30_ms(void **state)
{
    (void)state;
    set(1, 1);
    eeprom->polls_per_write = UINT32_MAX;
    assert_int_equal(hzd_settings_set(&settings, 1, 2), HZD_ERROR_EEPROM);
    assert_int_equal(UINT32_MAX - eeprom->busy_polls, 30000 / 50 + 1);
    assert_refused(&settings, HZD_ERROR_EEPROM);
    assert_int_equal(hzd_settings_clear(&settings), HZD_ERROR_EEPROM);
    eeprom->busy_polls = 100;
    assert_int_equal(get(1), 1);
}

static void byte_that_does_not_hold_is_an_error(void **state)
{
    (void)state;
    set(1, 1);
    eeprom->cut_at_write = eeprom->writes + 1;
    eeprom->torn_byte = 0x42;
    assert_int_equal(hzd_settings_set(&settings, 1, 2), HZD_ERROR_EEPROM);
    assert_int_equal(get(1), 1);
}

static void version_1_opens_and_is_what_we_write(void **state)
{
    uint8_t image[SIZE - 1]; /* The last byte stays blank. */
    FILE *file = fopen(VERSION1_SETTINGS, "rb");

    assert_non_null(file);
    assert_int_equal(fread(image, 1, sizeof image, file), sizeof image);
    assert_int_equal(fclose(file), 0);
    memcpy(region, image, sizeof image);
    assert_int_equal(get(1), 1000);
    assert_int_equal(get(0x29B1), -250);
    assert_int_equal(get(0xFFFF), INT32_MIN);

    start(state);
    set(1, 1000);
    set(0x29B1, 7);
    set(0xFFFF, INT32_MIN);
    set(0x29B1, -250);
    assert_memory_equal(region, image, sizeof image);
}

static bool holds(const values_t *values)
{
    for (int key = 0; key < KEYS; key++) {
        if (get((uint16_t)key) != values->of[key]) {
            return false;
        }
    }
    return true;
}

static hzd_status_t apply(uint16_t key, int32_t value)
{
    return key == CLEAR ? hzd_settings_clear(&settings) : hzd_settings_set(&settings, key, value);
}

/* Cuts the power at that write, if there are so many, and leaves `values` as what survived. */
static bool survive_cut(values_t *values, uint16_t key, int32_t value, uint32_t write, uint8_t torn)
{
    values_t after = key == CLEAR ? none : *values;

    if (key != CLEAR) {
        after.of[key] = value;
    }
    eeprom->writes = 0;
    eeprom->cut_at_write = write;
    eeprom->torn_byte = torn;
    const hzd_status_t status = apply(key, value);
    eeprom->cut_at_write = 0;

    if (holds(&after)) {
        *values = after;
    } else if (status == HZD_OK || !holds(values)) {
        fail_msg("key %u: write %u, torn to 0x%02X, lost a value", key, write, torn);
    }
    return eeprom->writes >= write;
}

static void try_every_cut(values_t *values, uint16_t key, int32_t value)
{
    const values_t before = *values;
    uint8_t image[SIZE];
    bool was_cut = true;

    memcpy(image, region, SIZE);
    for (uint32_t write = 1; was_cut; write++) {
        for (int torn = 0; torn <= UINT8_MAX; torn++) {
            memcpy(region, image, SIZE);
            *values = before;
            was_cut = survive_cut(values, key, value, write, (uint8_t)torn);
            assert_false(survive_cut(values, key, value, UINT32_MAX, 0));
        }
    }
}

static void any_write_torn_to_any_byte_leaves_the_old_or_the_new(void **state)
{
    static const uint16_t keys[] = {0, 1, 0, 0, 2, 3, 3, CLEAR, 2, 0, 2};
    static const uint8_t fills[] = {0xFF, 0x00, 0xA5, 'H'};

    (void)state;
    for (size_t fill = 0; fill < sizeof fills; fill++) {
        noise_t dice = {fill};
        values_t values = none;

        memset(region, fills[fill], SIZE);
        for (size_t i = 0; i < sizeof keys / sizeof *keys; i++) {
            try_every_cut(&values, keys[i], between(&dice, INT32_MIN, 0));
        }
    }
}

static void torn_clear_is_not_undone_by_a_later_cut(void **state)
{
    values_t values = none;

    (void)state;
    try_every_cut(&values, 1, -1);
    assert_true(survive_cut(&values, CLEAR, 0, 1, 0x00));
    assert_int_equal(get(1), ABSENT);
    try_every_cut(&values, 0, -2);
}

static void cut_after_cut_on_foreign_data_loses_nothing_and_stays_inside(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 200; seed++) {
        static const uint8_t telling[] = {0x00, 0x01, 0x02, 0xA5, 0xFF, 'H'};
        noise_t dice = {seed};
        values_t values = none;

        noise_fill(&dice, eeprom->bytes, MOCK_EEPROM_SIZE);
        const mock_eeprom_t before = *eeprom;
        for (int step = 0; step < 300; step++) {
            const uint16_t key = one_in(&dice, 30) ? CLEAR : (uint16_t)between(&dice, 0, KEYS - 1);
            const int32_t value = between(&dice, -300, 300);
            const uint32_t write = (uint32_t)between(&dice, 1, 12);

            survive_cut(&values, key, value, write,
                        one_in(&dice, 2) ? ANY_OF(&dice, telling) : noise_byte(&dice));
        }
        memcpy(region, before.bytes + ADDRESS, SIZE);
        assert_memory_equal(eeprom->bytes, before.bytes, MOCK_EEPROM_SIZE);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup(reading_or_clearing_a_blank_region_writes_nothing, start),
        cmocka_unit_test_setup(writes_are_as_few_as_promised, start),
        cmocka_unit_test_setup(full_region_still_changes_its_values_and_can_grow, start),
        cmocka_unit_test_setup(cleared_values_stay_away_when_the_region_grows_again, start),
        cmocka_unit_test_setup(region_must_fit_the_eeprom_and_hold_a_value, start),
        cmocka_unit_test_setup(newer_version_is_left_alone_until_cleared, start),
        cmocka_unit_test_setup(flipped_bit_in_a_value_is_reported_and_mended_by_a_set, start),
        cmocka_unit_test_setup(stuck_eeprom_is_given_up_after_30_ms, start),
        cmocka_unit_test_setup(byte_that_does_not_hold_is_an_error, start),
        cmocka_unit_test_setup(version_1_opens_and_is_what_we_write, start),
        cmocka_unit_test_setup(any_write_torn_to_any_byte_leaves_the_old_or_the_new, start),
        cmocka_unit_test_setup(torn_clear_is_not_undone_by_a_later_cut, start),
        cmocka_unit_test_setup(cut_after_cut_on_foreign_data_loses_nothing_and_stays_inside, start),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
