#include "panel/panel.h"

void hzd_canvas_init(hzd_canvas_t *canvas, const hzd_panel_t *panel, int16_t width, int16_t height)
{
    *canvas = (hzd_canvas_t){
        .width = width,
        .height = height,
        .plot = panel->pixel,
        .panel = panel,
        .clip = {0, 0, (int16_t)(width - 1), (int16_t)(height - 1)},
    };
}

void hzd_trace_by_pixel(const hzd_canvas_t *canvas, const hzd_trace_t *trace)
{
    const bool steep = trace->heading & HZD_HEADING_STEEP;
    const int8_t step_x = trace->heading & HZD_HEADING_LEFT ? -1 : 1;
    const int8_t step_y = trace->heading & HZD_HEADING_UP ? -1 : 1;
    int16_t x = trace->x;
    int16_t y = trace->y;
    uint8_t turns = 0;

    for (uint8_t step = 0;; step++, turns = (uint8_t)(turns << 1)) {
        canvas->panel->pixel(canvas, x, y, trace->colour);
        if (step + 1 == trace->pixels) {
            return;
        }
        if (step % 8 == 0) {
            turns = trace->turns[step / 8];
        }
        if (!steep || (turns & 0x80)) {
            x = (int16_t)(x + step_x);
        }
        if (steep || (turns & 0x80)) {
            y = (int16_t)(y + step_y);
        }
    }
}
