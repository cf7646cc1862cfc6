/* Dates and times as the user types and reads them. */
#ifndef HZD_TOOL_CLOCK_TIME_H
#define HZD_TOOL_CLOCK_TIME_H

#include <hzd/clock.h>

/** Takes 2026-12-31T23:59:50, with T or a space, - or /, and with or without the seconds. */
bool clock_time_parse(const char *text, hzd_datetime_t *time);

/** The PC's local time, to the nearest second. */
hzd_datetime_t clock_time_now(void);

/** Keeps the weekday right too. */
void clock_time_add_second(hzd_datetime_t *time);

typedef struct {
    char text[32];
} clock_text_t;

clock_text_t clock_time_text(const hzd_datetime_t *time);

#endif
