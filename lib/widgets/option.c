#include "widgets/option.h"

enum {
    TEXT_GAP = 4
};

void hzd_paint_option(hzd_painter_t *painter, const uint16_t *icon, const hzd_string_t *text,
                      bool focused)
{
    const hzd_widget_t *widget = painter->widget;
    hzd_brush_t *brush = &painter->brush;
    const int16_t end = (int16_t)(painter->box.right + 1);

    hzd_painter_use(painter, focused ? painter->theme->focus
                                     : hzd_tone_colours(widget, hzd_widget_tone(widget)));
    if (end - brush->x >= HZD_TICK_WIDTH) {
        const hzd_colour_t ink = brush->style.colour;

        if (!focused && hzd_widget_tone(widget) == HZD_TONE_NORMAL) {
            brush->style.colour = hzd_solid_colours(widget, HZD_TONE_ACCENT).paper;
        }
        hzd_brush_icon(brush, icon, HZD_TICK_WIDTH);
        brush->style.colour = ink;
    }
    hzd_painter_text(painter, (int16_t)(painter->box.left + HZD_TICK_WIDTH + TEXT_GAP), end, text);
}

void hzd_repaint_mark(const hzd_widget_t *widget, hzd_box_t box)
{
    box.right = (int16_t)(box.left + HZD_TICK_WIDTH - 1);
    hzd_widget_repaint(widget, &box);
}
