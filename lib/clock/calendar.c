#include <hzd/clock.h>

enum {
    FEBRUARY = 2,
    AUGUST = 8,
    DECEMBER = 12,
    DAYS_IN_WEEK = 7,
    WEEKDAY_BEFORE_FIRST_YEAR = 5 /* 31 December 1999 was a Friday. */
};

uint8_t hzd_days_in_month(uint16_t year, uint8_t month)
{
    if (year < HZD_FIRST_YEAR || year > HZD_LAST_YEAR || month < 1 || month > DECEMBER) {
        return 0;
    }
    if (month == FEBRUARY) {
        return year % 4 == 0 ? 29 : 28; /* The next exception is 2100. */
    }
    /* Long and short months take turns, and start afresh in August. */
    return (month % 2 != 0) == (month < AUGUST) ? 31 : 30;
}

bool hzd_datetime_is_valid(const hzd_datetime_t *time)
{
    return time->day >= 1 && time->day <= hzd_days_in_month(time->year, time->month) &&
           time->hour < 24 && time->minute < 60 && time->second < 60;
}

/* Whole weeks are left out, so the sum fits a byte: a year counts 1 day, and a month 0 to 3. */
uint8_t hzd_weekday(uint16_t year, uint8_t month, uint8_t day)
{
    const uint8_t years = (uint8_t)(year - HZD_FIRST_YEAR);
    const uint8_t leap_days = (uint8_t)((years + 3U) / 4U);
    uint8_t days = (uint8_t)(WEEKDAY_BEFORE_FIRST_YEAR + years + leap_days + day);

    for (uint8_t earlier = 1; earlier < month; earlier++) {
        days = (uint8_t)(days + hzd_days_in_month(year, earlier) - 4 * DAYS_IN_WEEK);
    }
    return days % DAYS_IN_WEEK;
}
