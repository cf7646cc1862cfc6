#include <hzd/framebuffer.h>

#include "panel/mono.h"
#include "panel/row_shape.h"

#include <string.h>

static HZD_INLINE uint8_t stride_of(const hzd_canvas_t *canvas)
{
    return (uint8_t)((uint16_t)(canvas->width + 7) / 8);
}

static HZD_INLINE uint8_t *byte_of(const hzd_canvas_t *canvas, int16_t x, int16_t y)
{
    return (uint8_t *)canvas->context + (uint16_t)((uint8_t)y * stride_of(canvas)) +
           (uint16_t)x / 8;
}

static void pixel(const hzd_canvas_t *canvas, int16_t x, int16_t y, hzd_colour_t colour)
{
    if (hzd_is_on_panel(canvas, x, y)) {
        const hzd_mix_t mix = hzd_mix_of(colour, colour);
        uint8_t *byte = byte_of(canvas, x, y);

        *byte = hzd_mix(&mix, *byte, 0xFF, (uint8_t)(0x80 >> (x & 7)));
    }
}

static void blit(const hzd_canvas_t *canvas, const hzd_blit_t *blit)
{
    const hzd_box_t *box = &blit->box;
    const hzd_mix_t mix = hzd_mix_of(blit->ink, blit->paper);
    hzd_row_shape_t shape;
    const uint8_t *bits = blit->bits;
    uint8_t *row = byte_of(canvas, box->left, box->top);

    hzd_row_shape(&shape, blit);
    for (int16_t y = box->top; y <= box->bottom; y++, row += stride_of(canvas)) {
        uint8_t mask = shape.first_mask;

        for (uint8_t at = 0; at <= shape.last; at++, mask = 0xFF) {
            if (at == shape.last) {
                mask &= shape.last_mask;
            }
            row[at] = hzd_mix(&mix, row[at], hzd_row_byte(&shape, bits, at), mask);
        }
        if (bits != NULL) {
            bits += blit->stride;
        }
    }
}

static void read(const hzd_canvas_t *canvas, const hzd_box_t *box, uint8_t *bits, uint8_t stride)
{
    const uint8_t count = (uint8_t)((uint16_t)(box->right - box->left) / 8 + 1);

    for (int16_t y = box->top; y <= box->bottom; y++, bits += stride) {
        memcpy(bits, byte_of(canvas, box->left, y), count);
    }
}

static const hzd_mono_panel_t panel = {{pixel, hzd_fill_by_blit, blit, hzd_trace_by_pixel}, read};

hzd_status_t hzd_framebuffer_init(hzd_canvas_t *canvas, uint8_t *bits, int16_t width,
                                  int16_t height)
{
    const hzd_status_t status = hzd_mono_canvas_init(canvas, &panel, width, height);

    canvas->context = bits;
    return status;
}
