/* An outline with rounded corners, outside which is the page's background. */
#ifndef HZD_ROUND_BORDER_H
#define HZD_ROUND_BORDER_H

#include "widgets/kind.h"

enum {
    HZD_CORNER = 2
};

static inline bool hzd_box_can_be_round(const hzd_box_t *box)
{
    return hzd_box_width(box) >= 2 * HZD_CORNER + 2 && hzd_box_height(box) >= 2 * HZD_CORNER + 2;
}

/* Paints the ends, the top and the bottom of such a `box`, and moves it and the brush inside. */
void hzd_painter_round_border(hzd_painter_t *painter, hzd_colour_t outline, hzd_colour_t fill);

#endif
