#include <hzd/custom_panel.h>

#include "panel/mono.h"

static bool get(const hzd_custom_panel_t *custom, int16_t x, int16_t y)
{
    return custom->get != NULL && custom->get(x, y);
}

static void pixel(const hzd_canvas_t *canvas, int16_t x, int16_t y, hzd_colour_t colour)
{
    const hzd_custom_panel_t *custom = canvas->context;

    if (!hzd_is_on_panel(canvas, x, y)) {
        return;
    }
    if (!hzd_is_xor(colour)) {
        custom->set(x, y, hzd_is_on(colour));
    } else if (hzd_is_on(colour)) {
        custom->set(x, y, !get(custom, x, y));
    }
}

static void read(const hzd_canvas_t *canvas, const hzd_box_t *box, uint8_t *bits, uint8_t stride)
{
    for (int16_t y = box->top; y <= box->bottom; y++, bits += stride) {
        for (int16_t x = box->left; x <= box->right; x++) {
            uint8_t *byte = bits + (uint16_t)(x - box->left) / 8;

            if ((x & 7) == 0) {
                *byte = 0;
            }
            if (get(canvas->context, x, y)) {
                *byte = (uint8_t)(*byte | 0x80 >> (x & 7));
            }
        }
    }
}

static const hzd_mono_panel_t by_pixel = {
    {pixel, hzd_fill_by_blit, hzd_blit_by_pixel, hzd_trace_by_pixel}, read};

hzd_status_t hzd_custom_panel_init(hzd_canvas_t *canvas, const hzd_custom_panel_t *panel)
{
    const hzd_status_t status =
        hzd_mono_canvas_init(canvas, &by_pixel, panel->width, panel->height);

    canvas->context = (void *)panel;
    return status;
}
