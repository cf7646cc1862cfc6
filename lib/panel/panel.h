/*
 * What a panel does for the layers above. Coordinates are the panel's own, and except for `pixel`
 * they are already clipped and not empty.
 */
#ifndef HZD_PANEL_H
#define HZD_PANEL_H

#include <hzd/canvas.h>
#include <hzd_port_loops.h>

static inline bool hzd_is_xor(hzd_colour_t colour)
{
    return (colour & HZD_XOR(0)) != 0;
}

static inline bool hzd_is_transparent(hzd_colour_t colour)
{
    return (colour & HZD_INVERT) == HZD_TRANSPARENT;
}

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
