/* The shape of the GB2312 code table. Zones and positions count from 1. */
#ifndef HZD_GB2312_H
#define HZD_GB2312_H

#include <hzd/types.h>

enum {
    HZD_GB2312_BIAS = 0xA0,
    HZD_GB2312_POSITIONS = 94,
    HZD_GB2312_FIRST_USER_ZONE = 10,
    HZD_GB2312_FIRST_HANZI_ZONE = 16,
    HZD_GB2312_LAST_COMMON_ZONE = 55,
    HZD_GB2312_ZONES = 87
};

/* Only the last zone of common hanzi stops short. */
static inline uint8_t hzd_gb2312_last_position(uint8_t zone)
{
    return zone == HZD_GB2312_LAST_COMMON_ZONE ? 89 : HZD_GB2312_POSITIONS;
}

/* Whether the standard has a character there, for a zone before the hanzi. */
static inline bool hzd_gb2312_has_symbol(uint8_t zone, uint8_t position)
{
    if (zone == 1 || zone == 3) {
        return true;
    }
    if (zone == 2) {
        return position >= 17 && position <= 92 && (uint8_t)(position - 67) > 1 &&
               (uint8_t)(position - 79) > 1;
    }
    if (zone <= 5) {
        return position <= (zone == 4 ? 83 : 86);
    }
    if (zone == 6) {
        return position <= 24 || (position >= 33 && position <= 56);
    }
    if (zone == 7) {
        return position <= 33 || (position >= 49 && position <= 81);
    }
    if (zone == 8) {
        return position <= 26 || (position >= 37 && position <= 73);
    }
    return zone == 9 && position >= 4 && position <= 79;
}

#endif
