#include "widgets/range.h"

HZD_ASSERT_SMALL(hzd_progress_t);

static void paint(hzd_painter_t *painter)
{
    const hzd_widget_t *widget = painter->widget;
    const hzd_range_t *range = &((const hzd_progress_t *)widget)->range;
    const hzd_box_t *box = &painter->box;

    hzd_painter_ring(painter, true);
    if (hzd_painter_sees_box(painter)) {
        const int16_t length = hzd_bar_length(box);
        const int16_t filled = hzd_range_scale(range, range->value, length);

        hzd_bar_fill(painter, box, 0, filled,
                     hzd_solid_colours(widget, hzd_widget_tone(widget)).paper);
        hzd_bar_fill(painter, box, filled, length, painter->theme->normal.paper);
    }
}

static const hzd_widget_kind_t kind = {.paint = paint};

void hzd_progress_init(hzd_progress_t *bar, hzd_ui_t *ui, hzd_rect_t area, int16_t least,
                       int16_t most)
{
    hzd_range_init(&bar->range, least, most);
    hzd_widget_add(&bar->widget, ui, &kind, &area, HZD_LOOK(HZD_TONE_ACCENT, 0));
}

void hzd_progress_set(hzd_progress_t *bar, int16_t value)
{
    hzd_range_t *range = &bar->range;
    const hzd_box_t inside = hzd_box_inside(&bar->widget.box, HZD_RING_WIDTH);
    const int16_t length = hzd_bar_length(&inside);
    const hzd_box_t changed = hzd_bar_part(&inside, hzd_range_scale(range, range->value, length),
                                           hzd_range_scale(range, value, length));

    range->value = hzd_range_limit(range, value);
    hzd_widget_repaint(&bar->widget, &changed);
}
