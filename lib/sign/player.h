/* Plays the programme that shows, from RAM or from the EEPROM. */
#ifndef HZD_PLAYER_H
#define HZD_PLAYER_H

#include <hzd/sign.h>

hzd_data_t hzd_player_source(const hzd_sign_t *sign);

/* Goes on from the other copy of the same bytes, with no change in the picture. */
void hzd_player_move(hzd_sign_t *sign, bool to_eeprom);

/* From the next tick, starts the programme again or shows nothing. */
static inline void hzd_player_restart(hzd_sign_t *sign, bool blank)
{
    sign->restart = true;
    sign->blank = blank;
    sign->blank_ms = sign->now_ms;
}

/* True if it drew. While the programme is in the EEPROM, that must be ready. */
bool hzd_player_tick(hzd_sign_t *sign);

#endif
