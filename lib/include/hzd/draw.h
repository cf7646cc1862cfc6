/**
 * @file Shapes. All are moved by the origin and cut by the clip, and a clipped shape has exactly
 * the pixels of the unclipped one. Unless it says otherwise a shape touches each pixel once, so it
 * works with HZD_XOR(). A negative radius draws nothing.
 */
#ifndef HZD_DRAW_H
#define HZD_DRAW_H

#include <hzd/canvas.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Sets one pixel. */
static inline void hzd_pixel(hzd_canvas_t *canvas, int16_t x, int16_t y, hzd_colour_t colour)
{
    canvas->plot(canvas, x, y, colour);
}

/** Reads one pixel, whatever the clip. Off the panel it gives HZD_TRANSPARENT. */
hzd_colour_t hzd_get_pixel(const hzd_canvas_t *canvas, int16_t x, int16_t y);

/** Fills everything inside the clip. */
void hzd_clear(hzd_canvas_t *canvas, hzd_colour_t colour);

/** Outlines a rectangle along its outermost pixels. */
void hzd_rect(hzd_canvas_t *canvas, hzd_rect_t area, hzd_colour_t colour);

/** Fills a rectangle. */
void hzd_fill_rect(hzd_canvas_t *canvas, hzd_rect_t area, hzd_colour_t colour);

/** Outlines a rectangle with round corners. A radius too large for it is reduced. */
void hzd_round_rect(hzd_canvas_t *canvas, hzd_rect_t area, int16_t radius, hzd_colour_t colour);

/** Fills what hzd_round_rect() outlines, the outline included. */
void hzd_fill_round_rect(hzd_canvas_t *canvas, hzd_rect_t area, int16_t radius,
                         hzd_colour_t colour);

/** Draws a line, both ends included. Swapping the ends gives the same pixels. */
void hzd_line(hzd_canvas_t *canvas, int16_t x0, int16_t y0, int16_t x1, int16_t y1,
              hzd_colour_t colour);

/** Draws `dash` pixels of a line and leaves `gap`, over and over, counting from (x0, y0). */
void hzd_dashed_line(hzd_canvas_t *canvas, int16_t x0, int16_t y0, int16_t x1, int16_t y1,
                     uint8_t dash, uint8_t gap, hzd_colour_t colour);

/** Draws a line about `width` pixels across, with square ends at the two points. */
void hzd_thick_line(hzd_canvas_t *canvas, int16_t x0, int16_t y0, int16_t x1, int16_t y1,
                    uint8_t width, hzd_colour_t colour);

/** Joins points in RAM by lines. A joint is drawn once; where lines overlap, each one draws. */
void hzd_polyline(hzd_canvas_t *canvas, const hzd_point_t *points, uint16_t count,
                  hzd_colour_t colour);

/** Like hzd_polyline(), with a last line back to the first point. */
void hzd_polygon(hzd_canvas_t *canvas, const hzd_point_t *points, uint16_t count,
                 hzd_colour_t colour);

/** Outlines a triangle, as hzd_polygon() does. */
void hzd_triangle(hzd_canvas_t *canvas, int16_t x0, int16_t y0, int16_t x1, int16_t y1, int16_t x2,
                  int16_t y2, hzd_colour_t colour);

/** Fills what hzd_triangle() outlines, the outline included. */
void hzd_fill_triangle(hzd_canvas_t *canvas, int16_t x0, int16_t y0, int16_t x1, int16_t y1,
                       int16_t x2, int16_t y2, hzd_colour_t colour);

/** Outlines a circle around (x, y). It is 2 * radius + 1 pixels across. */
void hzd_circle(hzd_canvas_t *canvas, int16_t x, int16_t y, int16_t radius, hzd_colour_t colour);

/** Fills what hzd_circle() outlines, the outline included. */
void hzd_fill_circle(hzd_canvas_t *canvas, int16_t x, int16_t y, int16_t radius,
                     hzd_colour_t colour);

/** Outlines an ellipse around (x, y). Equal radii give the pixels of hzd_circle(). */
void hzd_ellipse(hzd_canvas_t *canvas, int16_t x, int16_t y, int16_t radius_x, int16_t radius_y,
                 hzd_colour_t colour);

/** Fills what hzd_ellipse() outlines, the outline included. */
void hzd_fill_ellipse(hzd_canvas_t *canvas, int16_t x, int16_t y, int16_t radius_x,
                      int16_t radius_y, hzd_colour_t colour);

/**
 * Draws the part of hzd_circle() from `start` to `start + sweep`, in degrees clockwise from three
 * o'clock. A negative sweep goes anticlockwise. Arcs that meet at an angle share no pixel and leave
 * no gap.
 */
void hzd_arc(hzd_canvas_t *canvas, int16_t x, int16_t y, int16_t radius, int16_t start,
             int16_t sweep, hzd_colour_t colour);

#ifdef __cplusplus
}
#endif

#endif
