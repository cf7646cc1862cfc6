#ifndef HZD_CHARACTER_H
#define HZD_CHARACTER_H

#include "effects/stage.h"

/* Fills the clip from the character at the zone's cursor, which has its top left at the panel's (x,
 * y). */
void hzd_paint_character(const hzd_stage_t *stage, const hzd_style_t *style, int16_t x, int16_t y,
                         int16_t line_height);

#endif
