/* The panel's operations for any colours, XOR and transparent included. */
#ifndef HZD_PAINT_H
#define HZD_PAINT_H

#include "draw/clip.h"

/* Clips the box in place and fills it. */
void hzd_fill_box(const hzd_canvas_t *canvas, hzd_box_t *box, hzd_colour_t colour);

/* Fills a box that is clipped already, sending nothing where it has that colour. */
void hzd_refill_box(const hzd_canvas_t *canvas, const hzd_box_t *box, hzd_colour_t colour);

/* Draws a blit that is clipped already. It may spoil the blit's colours and its `count` bytes. */
void hzd_paint_bits(const hzd_canvas_t *canvas, hzd_blit_t *blit, uint8_t *bytes, uint8_t count);

#endif
