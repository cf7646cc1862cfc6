#include "text/pen.h"

hzd_pen_t hzd_pen;

static HZD_INLINE hzd_code_t next_code(hzd_pen_t *pen)
{
    return pen->next == NULL ? hzd_decode(&pen->bytes) : pen->next(pen->text);
}

/* Adds characters to the strip while they fit and the font has them. Gives the bytes used. */
static HZD_INLINE uint8_t fill_strip(hzd_pen_t *pen, hzd_code_t *code, uint8_t *strip)
{
    uint8_t used = 0;

    for (;; *code = next_code(pen)) {
        const hzd_font_t *font = pen->style.font;
        const uint8_t bytes = *code < HZD_CODE_FIRST_WIDE ? 1 : 2;

        if (used + bytes > HZD_STRIP_STRIDE) {
            return used;
        }
        if (!font->fetch(font, *code, pen->bytes.encoding, strip + used)) {
            if (*code == HZD_CODE_NOTHING) {
                continue;
            }
            if (*code == HZD_CODE_END || *code == '\n' || pen->style.font->fallback != NULL) {
                return used;
            }
            hzd_placeholder_to_strip(strip + used, bytes);
        }
        used = (uint8_t)(used + bytes);
    }
}

hzd_code_t hzd_pen_strips(hzd_pen_t *pen, hzd_code_t code)
{
    struct {
        hzd_blit_t blit;
        uint8_t bytes[HZD_STRIP_ROWS * HZD_STRIP_STRIDE];
    } strip;
    hzd_blit_t *blit = &strip.blit;
    int16_t x = (int16_t)pen->x;

    blit->box.top = pen->shown.top;
    blit->box.bottom = pen->shown.bottom;
    blit->stride = HZD_STRIP_STRIDE;
    while (x <= pen->shown.right) {
        const uint8_t used = fill_strip(pen, &code, strip.bytes);
        uint8_t hidden = 0;

        if (used == 0) {
            break;
        }
        if (x < pen->shown.left) {
            hidden = (uint8_t)(pen->shown.left - x);
        }
        blit->box.left = (int16_t)(x + hidden);
        blit->bits =
            strip.bytes + (uint8_t)((uint8_t)pen->hidden_rows * HZD_STRIP_STRIDE + hidden / 8);
        blit->skip = hidden % 8;
        x = (int16_t)(x + (uint8_t)(used * 8));
        blit->box.right = (int16_t)(x > pen->shown.right ? pen->shown.right : x - 1);
        blit->ink = pen->style.colour;
        blit->paper = pen->style.background;
        hzd_paint_bits(pen->canvas, blit, strip.bytes, sizeof strip.bytes);
    }
    pen->x = x;
    return code;
}
