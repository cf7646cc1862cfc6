/*
 * What a panel does for the layers above. Coordinates are the panel's own, and except for `pixel`
 * they are already clipped and not empty.
 */
#ifndef HZD_PANEL_H
#define HZD_PANEL_H

#include <hzd/canvas.h>
#include <hzd_port.h>

#include "panel/layout.h"

typedef struct hzd_box hzd_box_t;

static inline bool hzd_is_xor(hzd_colour_t colour)
{
    return (colour & HZD_XOR(0)) != 0;
}

static inline bool hzd_is_transparent(hzd_colour_t colour)
{
    return (colour & HZD_INVERT) == HZD_TRANSPARENT;
}

enum {
    HZD_BLIT_MOST_STRIDE = 128
};

/* One-bit pixels in RAM, leftmost in the high bit. */
typedef struct {
    hzd_box_t box;
    const uint8_t *bits; /* May be NULL, with a stride of 0, if ink and paper are the same. */
    uint8_t stride;      /* Bytes from row to row. 0 repeats one row. */
    uint8_t skip;        /* Bits of each row's first byte that lie left of the box: 0 to 7. */
    hzd_colour_t ink, paper;
} hzd_blit_t;

/* A path that steps along its major axis at every pixel: part of a line or of a circle. */
typedef struct {
    int16_t x, y;
    const uint8_t *turns; /* A bit for each step, high bit first: also step on the minor axis. */
    uint8_t pixels;
    uint8_t heading; /* HZD_HEADING_... bits */
    hzd_colour_t colour;
} hzd_trace_t;

typedef struct hzd_panel {
    /* Takes any coordinates, so that an unclipped canvas can call it directly. */
    void (*pixel)(const hzd_canvas_t *canvas, int16_t x, int16_t y, hzd_colour_t colour);
    /* Takes no XOR colour, and may send bytes that do not change. */
    void (*fill)(const hzd_canvas_t *canvas, const hzd_box_t *box, hzd_colour_t colour);
    /* Takes two plain colours, two XOR colours, or any ink on transparent paper. */
    void (*blit)(const hzd_canvas_t *canvas, const hzd_blit_t *blit);
    void (*trace)(const hzd_canvas_t *canvas, const hzd_trace_t *trace);
} hzd_panel_t;

void hzd_canvas_init(hzd_canvas_t *canvas, const hzd_panel_t *panel, int16_t width, int16_t height);

/* `trace` for a panel that has only `pixel`. */
void hzd_trace_by_pixel(const hzd_canvas_t *canvas, const hzd_trace_t *trace);

#endif
