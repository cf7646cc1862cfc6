#include "draw/paint.h"

#include <string.h>

void hzd_fill_box(const hzd_canvas_t *canvas, hzd_box_t *box, hzd_colour_t colour)
{
    if (!hzd_intersect(box, &canvas->clip)) {
        return;
    }
    if (hzd_is_xor(colour)) {
        hzd_refill_box(canvas, box, colour);
    } else {
        canvas->panel->fill(canvas, box, colour);
    }
}

void hzd_refill_box(const hzd_canvas_t *canvas, const hzd_box_t *box, hzd_colour_t colour)
{
    enum {
        BAND_BYTES = 16
    };
    uint8_t ones[BAND_BYTES];
    hzd_blit_t blit = {*box, ones, 0, 0, colour, hzd_is_xor(colour) ? HZD_TRANSPARENT : colour};

    if (hzd_is_transparent(colour)) {
        return;
    }
    memset(ones, 0xFF, sizeof ones);
    do {
        const int16_t band_end = (int16_t)((blit.box.left | 7) + 8 * (BAND_BYTES - 1));

        blit.box.right = band_end < box->right ? band_end : box->right;
        canvas->panel->blit(canvas, &blit);
        blit.box.left = (int16_t)(band_end + 1);
    } while (blit.box.left <= box->right);
}

void hzd_paint_bits_twice(const hzd_canvas_t *canvas, hzd_blit_t *blit, uint8_t *bytes, uint8_t count)
{
    const hzd_colour_t ink = blit->ink;
    const hzd_colour_t paper = blit->paper;

    blit->paper = HZD_TRANSPARENT;
    canvas->panel->blit(canvas, blit);
    for (; count != 0; count--, bytes++) {
        *bytes = (uint8_t) ~*bytes;
    }
    blit->ink = paper;
    canvas->panel->blit(canvas, blit);
    blit->ink = ink;
    blit->paper = paper;
}
