#include "text/measure.h"

/* Puts the pen at the start of the line. False if none of it can show. */
static HZD_NOINLINE bool start_line(hzd_pen_t *pen, int16_t x, int32_t top, hzd_string_t *text)
{
    if (!hzd_pen_line(pen, top, &pen->canvas->clip)) {
        return false;
    }
    pen->x = hzd_panel_x(pen->canvas, x);
    if (pen->style.flags & (HZD_ALIGN_CENTRE | HZD_ALIGN_RIGHT)) {
        pen->x -= hzd_align_shift(&pen->style, hzd_line_width(&pen->style, text, INT32_MAX));
    }
    return true;
}

static HZD_INLINE void draw_lines(hzd_pen_t *pen, int16_t x, int16_t y, hzd_string_t *text)
{
    for (int32_t top = hzd_panel_y(pen->canvas, y); top <= pen->canvas->clip.bottom;
         top += hzd_line_height(pen) + pen->style.line_gap) {
        if (!(start_line(pen, x, top, text) && hzd_pen_run(text)) && !hzd_skip_line(text)) {
            return;
        }
    }
}

void hzd_text_at(hzd_canvas_t *canvas, const hzd_style_t *style, int16_t x, int16_t y,
                 hzd_string_t text)
{
    draw_lines(hzd_take_pen(canvas, style), x, y, &text);
}

void hzd_pen_any_font(hzd_pen_t *pen, int16_t x, int16_t y)
{
    hzd_string_t text = {hzd_in_ram(pen->bytes.at), UINT16_MAX, pen->bytes.encoding};

    pen->style.flags = 0;
    pen->style.scale = 1;
    pen->style.line_gap = 0;
    draw_lines(hzd_take_pen(pen->canvas, &pen->style), x, y, &text);
}
