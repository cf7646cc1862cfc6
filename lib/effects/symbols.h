/* The arrow and the level bar. They are worked out, so they suit any size and need no font. */
#ifndef HZD_SYMBOLS_H
#define HZD_SYMBOLS_H

#include <hzd/effects.h>

enum {
    HZD_FULL_LEVEL = 100
};

static inline int16_t hzd_arrow_width(int16_t height)
{
    return (int16_t)((uint16_t)height - (uint16_t)height / 4);
}

/* Each fills the clip, which lies inside its box. A moving arrow has rolled by `roll` rows. */
void hzd_paint_arrow(hzd_canvas_t *canvas, const hzd_style_t *style, const hzd_rect_t *box,
                     uint8_t arrow, uint8_t roll);
void hzd_paint_level(hzd_canvas_t *canvas, const hzd_style_t *style, const hzd_rect_t *box,
                     uint8_t level);

#endif
