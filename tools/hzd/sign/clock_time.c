#include "sign/clock_time.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum {
    FIELD_COUNT = 6,
    HALF_SECOND_NS = 500 * 1000 * 1000
};

static hzd_datetime_t datetime_of(const long fields[FIELD_COUNT])
{
    hzd_datetime_t time = {(uint16_t)fields[0],
                           (uint8_t)fields[1],
                           (uint8_t)fields[2],
                           (uint8_t)fields[3],
                           (uint8_t)fields[4],
                           (uint8_t)fields[5],
                           0};

    time.weekday = hzd_weekday(time.year, time.month, time.day);
    return time;
}

bool clock_time_parse(const char *text, hzd_datetime_t *time)
{
    static const char *const separators[FIELD_COUNT] = {"-/", "-/", "Tt ", ":", ":", ""};
    long fields[FIELD_COUNT] = {0};

    for (int i = 0; i < FIELD_COUNT && isdigit((unsigned char)*text); i++) {
        char *end = NULL;

        fields[i] = strtol(text, &end, 10);
        if (fields[i] > (i == 0 ? UINT16_MAX : UINT8_MAX) || strchr(separators[i], *end) == NULL) {
            return false;
        }
        if (*end == '\0') {
            *time = datetime_of(fields);
            return i >= FIELD_COUNT - 2 && hzd_datetime_is_valid(time);
        }
        text = end + 1;
    }
    return false;
}

hzd_datetime_t clock_time_now(void)
{
    struct timespec now;
    struct tm local = {0};

    clock_gettime(CLOCK_REALTIME, &now);
    now.tv_sec += now.tv_nsec >= HALF_SECOND_NS ? 1 : 0;
    tzset();
    localtime_r(&now.tv_sec, &local);
    return datetime_of((const long[]){local.tm_year + 1900, local.tm_mon + 1, local.tm_mday,
                                      local.tm_hour, local.tm_min, local.tm_sec});
}

/* Counts up, and tells whether the field went past `last` and back to `first`. */
static bool carries(uint8_t *field, uint8_t first, uint8_t last)
{
    const bool is_last = *field >= last;

    *field = is_last ? first : (uint8_t)(*field + 1);
    return is_last;
}

void clock_time_add_second(hzd_datetime_t *time)
{
    if (carries(&time->second, 0, 59) && carries(&time->minute, 0, 59) &&
        carries(&time->hour, 0, 23) &&
        carries(&time->day, 1, hzd_days_in_month(time->year, time->month)) &&
        carries(&time->month, 1, 12)) {
        time->year = time->year < HZD_LAST_YEAR ? (uint16_t)(time->year + 1) : HZD_FIRST_YEAR;
    }
    time->weekday = hzd_weekday(time->year, time->month, time->day);
}

clock_text_t clock_time_text(const hzd_datetime_t *time)
{
    clock_text_t text;

    snprintf(text.text, sizeof text.text, "%d-%02d-%02d %02d:%02d:%02d", time->year, time->month,
             time->day, time->hour, time->minute, time->second);
    return text;
}
