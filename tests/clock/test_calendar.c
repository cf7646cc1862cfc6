/* The calendar against the C library's. */
#include "support.h"

static void every_date_is_judged_as_the_c_library_does(void **state)
{
    int valid_days = 0;

    (void)state;
    for (uint16_t year = 1998; year <= 2101; year++) {
        for (uint8_t month = 0; month <= 13; month++) {
            uint8_t length = 0;

            for (uint8_t day = 0; day <= 32; day++) {
                struct tm date = {.tm_year = year - 1900, .tm_mon = month - 1, .tm_mday = day};
                const hzd_datetime_t moved = time_at(timegm(&date));
                const bool exists = moved.month == month && moved.day == day && year / 100 == 20;

                assert_int_equal(hzd_datetime_is_valid(
                                     &(hzd_datetime_t){.year = year, .month = month, .day = day}),
                                 exists);
                if (exists) {
                    assert_int_equal(hzd_weekday(year, month, day), moved.weekday);
                    length = day;
                    valid_days++;
                }
                assert_in_range(hzd_weekday(year, month, day), 0, 6);
            }
            assert_int_equal(hzd_days_in_month(year, month), length);
        }
    }
    assert_int_equal(valid_days, DAYS_IN_RANGE);
}

static void the_time_of_day_has_limits_and_the_weekday_has_none(void **state)
{
    (void)state;
    assert_true(hzd_datetime_is_valid(&(hzd_datetime_t){2026, 1, 1, 23, 59, 59, 200}));
    assert_false(hzd_datetime_is_valid(&(hzd_datetime_t){2026, 1, 1, 24, 0, 0, 0}));
    assert_false(hzd_datetime_is_valid(&(hzd_datetime_t){2026, 1, 1, 0, 60, 0, 0}));
    assert_false(hzd_datetime_is_valid(&(hzd_datetime_t){2026, 1, 1, 0, 0, 60, 0}));
    assert_false(hzd_datetime_is_valid(&(hzd_datetime_t){2026 + 256, 1, 1, 0, 0, 0, 0}));
    assert_in_range(hzd_weekday(UINT16_MAX, UINT8_MAX, UINT8_MAX), 0, 6);
}

static void only_the_zero_time_is_not_set(void **state)
{
    const hzd_datetime_t first = time_at(FIRST_SECOND);

    (void)state;
    assert_true(hzd_datetime_is_set(&first));
    assert_false(hzd_datetime_is_set(&(hzd_datetime_t){0}));
    assert_false(hzd_datetime_is_valid(&(hzd_datetime_t){0}));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_date_is_judged_as_the_c_library_does),
        cmocka_unit_test(the_time_of_day_has_limits_and_the_weekday_has_none),
        cmocka_unit_test(only_the_zero_time_is_not_set),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
