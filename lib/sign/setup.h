/* A sign's address and brightness, and the record that keeps them: see docs/formats.md. */
#ifndef HZD_SETUP_H
#define HZD_SETUP_H

#include <hzd/sign.h>

enum {
    HZD_SETUP_BYTES = 8,
    HZD_MOST_PER_CENT = 100
};

/* Starts with what was kept if `stored`, which needs an EEPROM that is ready. */
void hzd_setup_load(hzd_sign_t *sign, bool stored);
void hzd_setup_set_address(hzd_sign_t *sign, uint8_t address);
void hzd_setup_set_brightness(hzd_sign_t *sign, uint8_t percent, bool keep);

#endif
