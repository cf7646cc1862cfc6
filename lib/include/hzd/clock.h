/** @file The date, the time of day and the calendar. There are no time zones or leap seconds. */
#ifndef HZD_CLOCK_H
#define HZD_CLOCK_H

#include <hzd/types.h>

#ifdef __cplusplus
extern "C" {
#endif

/** The years that a valid time can have. */
enum {
    HZD_FIRST_YEAR = 2000,
    HZD_LAST_YEAR = 2099
};

/** A local time. All zero stands for a clock that was never set. */
typedef struct {
    uint16_t year;                /**< Such as 2026. */
    uint8_t month, day;           /**< From 1. */
    uint8_t hour, minute, second; /**< From 0. */
    uint8_t weekday;              /**< 0 is Sunday. */
} hzd_datetime_t;

/** True if the time has been set. */
static inline bool hzd_datetime_is_set(const hzd_datetime_t *time)
{
    return time->month != 0;
}

/** True if there is such a date and time in the years above. The weekday is not looked at. */
bool hzd_datetime_is_valid(const hzd_datetime_t *time);

/** From 28 to 31, or 0 if the year is not one of those above or the month is not 1 to 12. */
uint8_t hzd_days_in_month(uint16_t year, uint8_t month);

/** From 0 for Sunday to 6. For a date that is not valid, any of those. */
uint8_t hzd_weekday(uint16_t year, uint8_t month, uint8_t day);

#ifdef __cplusplus
}
#endif

#endif
