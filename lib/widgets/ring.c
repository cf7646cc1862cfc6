/* The focus, shown as a ring around a widget. */
#include "widgets/kind.h"

void hzd_painter_ring(hzd_painter_t *painter, bool framed)
{
    const hzd_theme_t *theme = painter->theme;
    const bool focused = hzd_widget_has_focus(painter->widget);
    const hzd_colour_t inner = focused ? theme->focus.paper : theme->normal.paper;

    hzd_painter_border(painter, framed && !focused ? theme->frame : inner);
    hzd_painter_border(painter, inner);
}

void hzd_widget_repaint_ring(hzd_widget_t *widget, uint8_t stop)
{
    const hzd_box_t inside = hzd_box_inside(&widget->box, HZD_RING_WIDTH);
    hzd_box_t side = widget->box;

    (void)stop;
    side.bottom = (int16_t)(inside.top - 1);
    hzd_widget_repaint(widget, &side);
    side.top = (int16_t)(inside.bottom + 1);
    side.bottom = widget->box.bottom;
    hzd_widget_repaint(widget, &side);
    side = (hzd_box_t){widget->box.left, inside.top, (int16_t)(inside.left - 1), inside.bottom};
    hzd_widget_repaint(widget, &side);
    side.left = (int16_t)(inside.right + 1);
    side.right = widget->box.right;
    hzd_widget_repaint(widget, &side);
}

void hzd_widget_repaint_inside_ring(const hzd_widget_t *widget)
{
    const hzd_box_t inside = hzd_box_inside(&widget->box, HZD_RING_WIDTH);

    hzd_widget_repaint(widget, &inside);
}
