#include "effects/symbols.h"

#include <hzd/draw.h>

#include "draw/paint.h"

/* Half the lit width of a row, counted from the row above the tip. */
static int16_t arrow_reach(int16_t row, int16_t height, int16_t width)
{
    if (row == height - 1) {
        return 0;
    }
    if (row <= width / 2) {
        return row;
    }
    return (int16_t)(height < 16 ? 1 : height / 8);
}

/* Paints some of a row, if it is inside the clip, and moves on. */
static void paint_run(const hzd_canvas_t *canvas, hzd_box_t *row, int16_t width,
                      hzd_colour_t colour)
{
    hzd_box_t run = *row;

    row->left = (int16_t)(row->left + width);
    run.right = (int16_t)(row->left - 1);
    hzd_fill_box(canvas, &run, colour);
}

void hzd_paint_arrow(hzd_canvas_t *canvas, const hzd_style_t *style, const hzd_rect_t *box,
                     uint8_t arrow, uint8_t roll)
{
    const bool shows = arrow >= HZD_ARROW_UP && arrow <= HZD_ARROW_MOVING_DOWN;
    const bool down = arrow == HZD_ARROW_DOWN || arrow == HZD_ARROW_MOVING_DOWN;
    const int16_t top = (int16_t)(box->y + canvas->origin.y);

    for (int16_t y = canvas->clip.top; y <= canvas->clip.bottom; y++) {
        hzd_box_t run = {(int16_t)(box->x + canvas->origin.x), y, 0, y};
        int16_t row = (int16_t)(down ? box->height - 1 - (y - top) : y - top);

        if (arrow >= HZD_ARROW_MOVING_UP) {
            row = (int16_t)(row + roll);
            row = (int16_t)(row >= box->height ? row - box->height : row);
        }
        const int16_t lit = (int16_t)(shows ? 2 * arrow_reach(row, box->height, box->width) : 0);
        const int16_t margin = (int16_t)((box->width - lit) / 2);

        paint_run(canvas, &run, margin, style->background);
        paint_run(canvas, &run, lit, style->colour);
        paint_run(canvas, &run, (int16_t)(box->width - lit - margin), style->background);
    }
}

/* Only 0 is empty and only 100 is full, if the bar has the pixels to tell. */
static int16_t filled_length(int16_t length, uint8_t level)
{
    const int16_t filled = (int16_t)((uint16_t)length * level / HZD_FULL_LEVEL);

    return (int16_t)(filled == 0 && level != 0 ? 1 : filled);
}

void hzd_paint_level(hzd_canvas_t *canvas, const hzd_style_t *style, const hzd_rect_t *box,
                     uint8_t level)
{
    hzd_rect_t full = *box;

    if (box->width > 2 && box->height > 2) {
        hzd_rect(canvas, full, style->colour);
        full.x++;
        full.y++;
        full.width = (int16_t)(full.width - 2);
        full.height = (int16_t)(full.height - 2);
    }
    hzd_rect_t empty = full;
    if (box->height > box->width) {
        full.height = filled_length(full.height, level);
        empty.height = (int16_t)(empty.height - full.height);
        full.y = (int16_t)(full.y + empty.height);
    } else {
        full.width = filled_length(full.width, level);
        empty.width = (int16_t)(empty.width - full.width);
        empty.x = (int16_t)(empty.x + full.width);
    }
    hzd_fill_rect(canvas, full, style->colour);
    hzd_fill_rect(canvas, empty, style->background);
}
