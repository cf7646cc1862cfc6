#include <hzd/draw.h>
#include <hzd_port.h>

#include "draw/oval.h"

/* 32,767 × the sine of 0 to 90 degrees. */
static const uint16_t quarter_sine[] HZD_TABLE = {
    0,     572,   1144,  1715,  2286,  2856,  3425,  3993,  4560,  5126,  5690,  6252,  6813,
    7371,  7927,  8481,  9032,  9580,  10126, 10668, 11207, 11743, 12275, 12803, 13328, 13848,
    14364, 14876, 15383, 15886, 16383, 16876, 17364, 17846, 18323, 18794, 19260, 19720, 20173,
    20621, 21062, 21497, 21925, 22347, 22762, 23170, 23571, 23964, 24351, 24730, 25101, 25465,
    25821, 26169, 26509, 26841, 27165, 27481, 27788, 28087, 28377, 28659, 28932, 29196, 29451,
    29697, 29934, 30162, 30381, 30591, 30791, 30982, 31163, 31335, 31498, 31650, 31794, 31927,
    32051, 32165, 32269, 32364, 32448, 32523, 32587, 32642, 32687, 32722, 32747, 32762, 32767};

typedef struct {
    hzd_round_t round;
    hzd_point_t centre;      /* On the panel, modulo 65,536: differences from it fit 16 bits. */
    hzd_point_t start, stop; /* Directions. */
    bool reflex;             /* More than half a turn. */
} arc_t;

static hzd_point_t direction(int32_t degrees)
{
    const uint16_t angle = (uint16_t)((degrees % 360 + 360) % 360);
    const uint8_t within = (uint8_t)(angle % 90);
    hzd_point_t unit = {(int16_t)hzd_port_table_word(&quarter_sine[90 - within]),
                        (int16_t)hzd_port_table_word(&quarter_sine[within])};

    for (uint8_t quarters = (uint8_t)(angle / 90); quarters != 0; quarters--) {
        unit = (hzd_point_t){(int16_t)-unit.y, unit.x};
    }
    return unit;
}

/* Whether (x, y) is in the half turn that starts on the direction and stops short of its back. */
static bool is_past(const hzd_point_t *unit, int16_t x, int16_t y)
{
    const int32_t cross = (int32_t)unit->x * y - (int32_t)unit->y * x;

    return cross > 0 || (cross == 0 && (int32_t)unit->x * x + (int32_t)unit->y * y > 0);
}

static bool covers(const arc_t *arc, int16_t panel_x, int16_t panel_y)
{
    int16_t x = (int16_t)((uint16_t)panel_x - (uint16_t)arc->centre.x);
    const int16_t y = (int16_t)((uint16_t)panel_y - (uint16_t)arc->centre.y);

    /* A circle of radius 0 is only its centre, which counts as lying at 0 degrees. */
    if ((x | y) == 0) {
        x = 1;
    }
    if (is_past(&arc->start, x, y)) {
        return arc->reflex || !is_past(&arc->stop, x, y);
    }
    return arc->reflex && !is_past(&arc->stop, x, y);
}

static void paint_covered(const hzd_oval_t *oval, hzd_box_t *box)
{
    if (!hzd_intersect(box, &oval->canvas->clip)) {
        return;
    }
    for (int16_t y = box->top; y <= box->bottom; y++) {
        for (int16_t x = box->left; x <= box->right; x++) {
            if (covers((const arc_t *)oval, x, y)) {
                oval->canvas->panel->pixel(oval->canvas, x, y, oval->colour);
            }
        }
    }
}

/* Out of line, so that its working room is given back before the drawing. */
static HZD_NOINLINE bool place(arc_t *arc, const hzd_canvas_t *canvas, int16_t x, int16_t y,
                               int16_t radius, int16_t start, int16_t sweep)
{
    if (sweep == 0 || !hzd_round_place(&arc->round, canvas, &(hzd_rect_t){x, y, 1, 1}, 0, radius)) {
        return false;
    }
    if (sweep > -360 && sweep < 360) {
        const int32_t stop = (int32_t)start + sweep;

        arc->centre =
            (hzd_point_t){(int16_t)hzd_panel_x(canvas, x), (int16_t)hzd_panel_y(canvas, y)};
        arc->start = direction(sweep > 0 ? start : stop);
        arc->stop = direction(sweep > 0 ? stop : start);
        arc->reflex = sweep < -180 || sweep > 180;
        arc->round.oval.paint = paint_covered;
    }
    return true;
}

void hzd_arc(hzd_canvas_t *canvas, int16_t x, int16_t y, int16_t radius, int16_t start,
             int16_t sweep, hzd_colour_t colour)
{
    arc_t arc;

    arc.round.oval.filled = false;
    arc.round.oval.colour = colour;
    if (place(&arc, canvas, x, y, radius, start, sweep)) {
        hzd_oval_draw(&arc.round.oval);
    }
}
