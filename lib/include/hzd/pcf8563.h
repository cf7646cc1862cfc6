/**
 * @file The PCF8563 real-time clock, on the MCU's I2C (TWI) pins. See docs/clock.md.
 *
 * There is nothing to initialise. A call takes the TWI, polls it at 100 kHz for 1 to 2 ms with
 * interrupts as they were, and switches it off again. Call neither from a handler. Both can give:
 *
 *     HZD_ERROR_I2C_ABSENT   the chip does not answer
 *     HZD_ERROR_I2C_STUCK    a line stays low, or the transfer was disturbed
 *
 * A device that was cut off in mid-byte, and still holds SDA, is freed first and is no error.
 */
#ifndef HZD_PCF8563_H
#define HZD_PCF8563_H

#include <hzd/clock.h>

#ifdef __cplusplus
extern "C" {
#endif

/**
 * Reads the time in one transfer. The weekday is worked out from the date. On any error `time`
 * becomes all zero, which <hzd/effects.h> shows as dashes.
 *
 *     HZD_ERROR_CLOCK_NOT_SET   it was never set, has lost its supply since, or is stopped
 *     HZD_ERROR_CLOCK_INVALID   its registers hold no valid time
 */
hzd_status_t hzd_pcf8563_read(hzd_datetime_t *time);

/**
 * Sets the time and starts the clock; `time->weekday` is ignored. If it is cut short, the clock has
 * the old time, the new one or none. Unless hzd_datetime_is_valid(), it sends nothing and gives
 * HZD_ERROR_RANGE.
 */
hzd_status_t hzd_pcf8563_set(const hzd_datetime_t *time);

#ifdef __cplusplus
}
#endif

#endif
