/* Effects that change scattered pixels. */
#ifndef HZD_PATTERN_H
#define HZD_PATTERN_H

#include "effects/stage.h"

/* Draws one step of such an effect, and returns how many it has. */
int16_t hzd_pattern_step(hzd_stage_t *stage, uint8_t effect, int16_t step);

#endif
