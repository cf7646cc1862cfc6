/* Seeded random choices, the same with every compiler if each statement makes at most one. */
#ifndef HZD_TESTS_DICE_H
#define HZD_TESTS_DICE_H

#include <stdbool.h>

#include "models/noise.h"

/* Both ends are included. */
static inline int32_t between(noise_t *dice, int32_t low, int32_t high)
{
    uint32_t bits = 0;

    for (int i = 0; i < 4; i++) {
        bits = bits << 8 | noise_byte(dice);
    }
    return (int32_t)(low + bits % ((int64_t)high - low + 1));
}

static inline bool one_in(noise_t *dice, int32_t times)
{
    return between(dice, 1, times) == 1;
}

#define ANY_OF(dice, array) ((array)[between(dice, 0, sizeof(array) / sizeof *(array)-1)])

#endif
