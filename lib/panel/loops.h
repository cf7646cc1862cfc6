/*
 * The hot loops that a port may supply in assembly. They work on the screen's shadow, in page 0,
 * and draw exactly what their twins in packer.c do.
 */
#ifndef HZD_LOOPS_H
#define HZD_LOOPS_H

#include "panel/panel.h"

void hzd_loop_pixel(const hzd_canvas_t *canvas, int16_t x, int16_t y, hzd_colour_t colour);
void hzd_loop_fill(const hzd_canvas_t *canvas, const hzd_box_t *box, hzd_colour_t colour);
void hzd_loop_blit(const hzd_canvas_t *canvas, const hzd_blit_t *blit);
void hzd_loop_trace(const hzd_canvas_t *canvas, const hzd_trace_t *trace);
void hzd_loop_cells(const hzd_canvas_t *canvas, uint16_t offset, const uint8_t *bytes,
                    uint8_t count);
/* The same, with the bytes taken from another row of the shadow. */
void hzd_loop_move(const hzd_canvas_t *canvas, uint16_t offset, uint16_t from, uint8_t count);

#endif
