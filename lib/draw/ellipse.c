/* In a file of its own because it needs 64-bit sums, which circles should not pay for. */
#include <hzd/draw.h>

#include "draw/oval.h"

/* With radii X and Y, the point (a, b) is on the ellipse where a²Y² + b²X² = X²Y². */
typedef struct {
    hzd_oval_t oval;
    int64_t excess;  /* a²Y² + b²X² − X²Y² */
    int64_t slope_a; /* aY² */
    int64_t slope_b; /* bX² */
    uint32_t square_x, square_y;
    int16_t a;
} ellipse_t;

/* The midpoint rule: (a, b) is inside if half a pixel less on either axis is. */
static bool is_inside(const ellipse_t *ellipse)
{
    return ellipse->excess < ellipse->slope_a - ellipse->square_y / 4 ||
           ellipse->excess < ellipse->slope_b - ellipse->square_x / 4;
}

static int16_t next_row(hzd_oval_t *oval)
{
    ellipse_t *ellipse = (ellipse_t *)(void *)oval;

    while (ellipse->a >= (int16_t)oval->x.nearest && ellipse->a > 0 && !is_inside(ellipse)) {
        ellipse->excess -= ellipse->slope_a;
        ellipse->slope_a -= ellipse->square_y;
        ellipse->excess -= ellipse->slope_a;
        ellipse->a--;
    }
    ellipse->excess += ellipse->slope_b;
    ellipse->slope_b += ellipse->square_x;
    ellipse->excess += ellipse->slope_b;
    return ellipse->a;
}

static int16_t next_flat_row(hzd_oval_t *oval)
{
    return (int16_t)oval->x.farthest;
}

/* Out of line, so that the room its 64-bit products need is given back before the drawing. */
static HZD_NOINLINE bool place(ellipse_t *ellipse, const hzd_canvas_t *canvas, int16_t x, int16_t y,
                               int16_t radius_x, int16_t radius_y)
{
    hzd_oval_t *oval = &ellipse->oval;

    if (!hzd_oval_place(oval, canvas, &(hzd_rect_t){x, y, 1, 1}, 0, radius_x, radius_y)) {
        return false;
    }
    oval->next_row = radius_y == 0 ? next_flat_row : next_row;
    ellipse->square_x = (uint32_t)((int32_t)radius_x * radius_x);
    ellipse->square_y = (uint32_t)((int32_t)radius_y * radius_y);
    ellipse->a = (int16_t)oval->x.farthest;
    ellipse->slope_a = (int64_t)ellipse->square_y * ellipse->a;
    ellipse->slope_b = (int64_t)ellipse->square_x * oval->y.nearest;
    ellipse->excess = ellipse->slope_a * ellipse->a + ellipse->slope_b * oval->y.nearest -
                      (int64_t)ellipse->square_x * ellipse->square_y;
    return true;
}

static HZD_INLINE void draw(const hzd_canvas_t *canvas, int16_t x, int16_t y, int16_t radius_x,
                            int16_t radius_y, bool filled, hzd_colour_t colour)
{
    ellipse_t ellipse;

    ellipse.oval.filled = filled;
    ellipse.oval.colour = colour;
    if (place(&ellipse, canvas, x, y, radius_x, radius_y)) {
        hzd_oval_draw(&ellipse.oval);
    }
}

void hzd_ellipse(hzd_canvas_t *canvas, int16_t x, int16_t y, int16_t radius_x, int16_t radius_y,
                 hzd_colour_t colour)
{
    draw(canvas, x, y, radius_x, radius_y, false, colour);
}

void hzd_fill_ellipse(hzd_canvas_t *canvas, int16_t x, int16_t y, int16_t radius_x,
                      int16_t radius_y, hzd_colour_t colour)
{
    draw(canvas, x, y, radius_x, radius_y, true, colour);
}
