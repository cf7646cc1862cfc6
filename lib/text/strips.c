#include "text/pen.h"

hzd_pen_t hzd_pen;

typedef struct {
    hzd_blit_t blit;
    uint8_t bytes[HZD_STRIP_ROWS * HZD_STRIP_STRIDE];
} strip_t;

static HZD_INLINE hzd_code_t next_code(void)
{
    return hzd_pen.next == NULL ? hzd_decode(&hzd_pen.bytes) : hzd_pen.next(hzd_pen.text);
}

/* Adds characters to the strip while they fit and the font has them. Gives the bytes used. */
static HZD_INLINE uint8_t fill_strip(hzd_code_t *code, uint8_t *column)
{
    uint8_t room = HZD_STRIP_STRIDE;

    for (;; *code = next_code()) {
        const uint8_t bytes = *code < HZD_CODE_FIRST_WIDE ? 1 : 2;

        if (bytes > room) {
            break;
        }
        const hzd_font_t *font = hzd_pen.style.font;
        if (!font->fetch(font, *code, hzd_pen.bytes.encoding, column)) {
            if (*code == HZD_CODE_NOTHING) {
                continue;
            }
            if (*code == HZD_CODE_END || *code == '\n' || hzd_pen.style.font->fallback != NULL) {
                break;
            }
            hzd_placeholder_to_strip(column, bytes);
        }
        room = (uint8_t)(room - bytes);
        column += bytes;
    }
    return (uint8_t)(HZD_STRIP_STRIDE - room);
}

hzd_code_t hzd_pen_strips(hzd_code_t code)
{
    strip_t strip;
    hzd_blit_t *blit = &strip.blit;
    int16_t x = (int16_t)hzd_pen.x;
    const uint8_t hidden = (uint8_t)(x < hzd_pen.shown.left ? hzd_pen.shown.left - x : 0);
    const uint8_t top = (uint8_t)(hzd_pen.hidden_rows * HZD_STRIP_STRIDE);

    blit->box.left = (int16_t)(x + hidden);
    blit->box.top = hzd_pen.shown.top;
    blit->box.bottom = hzd_pen.shown.bottom;
    blit->bits = strip.bytes + (uint8_t)(top + hidden / 8);
    blit->stride = HZD_STRIP_STRIDE;
    blit->skip = hidden % 8;
    blit->ink = hzd_pen.style.colour;
    blit->paper = hzd_pen.style.background;
    while (x <= hzd_pen.shown.right) {
        const uint8_t used = fill_strip(&code, strip.bytes);

        if (used == 0) {
            break;
        }
        x = (int16_t)(x + (uint8_t)(used * 8));
        blit->box.right = (int16_t)(x > hzd_pen.shown.right ? hzd_pen.shown.right : x - 1);
        hzd_paint_bits(hzd_pen.canvas, blit, strip.bytes, sizeof strip.bytes);
        blit->box.left = x;
        blit->bits = strip.bytes + top;
        blit->skip = 0;
    }
    hzd_pen.x = x;
    return code;
}
