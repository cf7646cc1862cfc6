/** @file The date and the time of day. */
#ifndef HZD_CLOCK_H
#define HZD_CLOCK_H

#include <hzd/types.h>

#ifdef __cplusplus
extern "C" {
#endif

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

#ifdef __cplusplus
}
#endif

#endif
