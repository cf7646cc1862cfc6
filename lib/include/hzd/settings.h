/**
 * @file Numbers kept in the MCU's EEPROM. A power cut at any moment leaves the old or the new value
 * of the one being set, and all the others whole. Not for use in an interrupt.
 *
 * Every call gives HZD_ERROR_RANGE if the region lies outside the EEPROM or has no room for one
 * value, and HZD_ERROR_EEPROM if the EEPROM stays busy or does not hold what was written.
 */
#ifndef HZD_SETTINGS_H
#define HZD_SETTINGS_H

#include <hzd/types.h>

#ifdef __cplusplus
extern "C" {
#endif

/** The bytes of EEPROM that `count` values take. */
#define HZD_SETTINGS_BYTES(count) (6 + 16 * (count))

/** A region of the EEPROM, such as `{0x0E00, HZD_SETTINGS_BYTES(20)}`. It needs no preparing. */
typedef struct {
    uint16_t address; /**< Of its first byte. */
    uint16_t size;    /**< In bytes. Later firmware may raise it and keep the values. */
} hzd_settings_t;

/**
 * Reads the value under a key. On any error `*value` is left alone, so put the default there first.
 * HZD_ERROR_NOT_FOUND if there is none, as in a blank region or one that holds something else;
 * HZD_ERROR_CRC if it was damaged; HZD_ERROR_NEWER_VERSION if a later release wrote the region.
 */
hzd_status_t hzd_settings_get(const hzd_settings_t *settings, uint16_t key, int32_t *value);

/**
 * Stores a value under any key, and returns once it is safe. That takes 8.5 ms a byte on an
 * ATmega128: no byte if the value is unchanged, at most 7 to change it, and 10 for a new key (17
 * for the first). HZD_ERROR_FULL if a new key has no room; HZD_ERROR_NEWER_VERSION as above.
 */
hzd_status_t hzd_settings_set(const hzd_settings_t *settings, uint16_t key, int32_t value);

/** Forgets every value, whichever release wrote them. A power cut leaves all of them or none. */
hzd_status_t hzd_settings_clear(const hzd_settings_t *settings);

#ifdef __cplusplus
}
#endif

#endif
