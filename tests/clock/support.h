/* What the clock's tests share. */
#ifndef HZD_TESTS_CLOCK_SUPPORT_H
#define HZD_TESTS_CLOCK_SUPPORT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include <hzd/clock.h>

#include <time.h>

#define SECOND_NS     UINT64_C(1000000000)
#define DAY_SECONDS   86400
#define FIRST_SECOND  INT64_C(946684800) /* of 2000 */
#define DAYS_IN_RANGE 36525

#define OLD_STATE "2026-12-31T23:59:59"

static const hzd_datetime_t no_time = {0};
static const hzd_datetime_t old_time = {2026, 12, 31, 23, 59, 59, 4};
static const hzd_datetime_t new_year = {2027, 1, 1, 0, 0, 0, 5};
static const hzd_datetime_t new_time = {2024, 2, 29, 13, 45, 56, 4};

/* By the C library's calendar. */
static inline hzd_datetime_t time_at(int64_t second)
{
    const struct tm *date = gmtime(&(time_t){second});

    return (hzd_datetime_t){(uint16_t)(1900 + date->tm_year),
                            (uint8_t)(date->tm_mon + 1),
                            (uint8_t)date->tm_mday,
                            (uint8_t)date->tm_hour,
                            (uint8_t)date->tm_min,
                            (uint8_t)date->tm_sec,
                            (uint8_t)date->tm_wday};
}

static inline void assert_time_equal(hzd_datetime_t found, hzd_datetime_t expected)
{
    assert_memory_equal(&found, &expected, sizeof found);
}

#endif
