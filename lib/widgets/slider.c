#include "widgets/range.h"

HZD_ASSERT_SMALL(hzd_slider_t);

enum {
    MARGIN = HZD_RING_WIDTH + 1,
    KNOB_WIDTH = 8,
    KNOB_RIM = 2,
    FILLED_ROWS = 4,
    TRACK_ROWS = 2
};

static hzd_box_t knob_of(const hzd_slider_t *slider)
{
    const hzd_range_t *range = &slider->range;
    hzd_box_t knob = hzd_box_inside(&slider->widget.box, MARGIN);
    const int16_t travel = (int16_t)(hzd_box_width(&knob) - KNOB_WIDTH);

    if (travel > 0) {
        knob.left = (int16_t)(knob.left + hzd_range_scale(range, range->value, travel));
        knob.right = (int16_t)(knob.left + KNOB_WIDTH - 1);
    }
    return knob;
}

static void paint_track(hzd_brush_t *brush, int16_t end, int16_t rows, hzd_colour_t colour)
{
    const int16_t top = (int16_t)(brush->top + (brush->bottom - brush->top + 1 - rows) / 2);

    brush->style.colour = colour;
    hzd_brush_bar(brush, end, top, (int16_t)(top + rows - 1));
}

static void paint(hzd_painter_t *painter)
{
    const hzd_widget_t *widget = painter->widget;
    const hzd_theme_t *theme = painter->theme;
    const hzd_box_t knob = knob_of((const hzd_slider_t *)widget);
    hzd_brush_t *brush = &painter->brush;
    hzd_box_t *box = &painter->box;
    hzd_colour_t colour = hzd_tone_colours(widget, HZD_TONE_NORMAL).ink;

    hzd_painter_ring(painter, false);
    hzd_painter_border(painter, theme->normal.paper);
    if (!hzd_painter_sees_box(painter)) {
        return;
    }
    brush->style.background = theme->normal.paper;
    paint_track(brush, knob.left, FILLED_ROWS,
                hzd_solid_colours(widget, hzd_widget_tone(widget)).paper);
    brush->x = (int16_t)(knob.right + 1);
    paint_track(brush, (int16_t)(box->right + 1), TRACK_ROWS, theme->frame);

    /* A knob that is held is hollow, which shows in one colour too. */
    *box = knob;
    if (hzd_widget_is_edited(widget)) {
        for (uint8_t rim = 0; rim < KNOB_RIM; rim++) {
            hzd_painter_border(painter, theme->focus.paper);
        }
        colour = theme->focus.ink;
    }
    hzd_painter_fill(painter, box->left, box->top, box->right, box->bottom, colour);
}

/* Sets the value, and paints from the old knob to the new. */
static uint8_t move(hzd_slider_t *slider, int32_t value, bool knob_changed)
{
    const int16_t before = slider->range.value;
    hzd_box_t changed = knob_of(slider);

    slider->range.value = hzd_range_limit(&slider->range, value);
    const hzd_box_t knob = knob_of(slider);

    if (knob.left != changed.left || knob_changed) {
        changed.left = knob.left < changed.left ? knob.left : changed.left;
        changed.right = knob.right > changed.right ? knob.right : changed.right;
        hzd_widget_repaint(&slider->widget, &changed);
    }
    return slider->range.value != before ? HZD_UI_CHANGED : HZD_UI_NOTHING;
}

static uint8_t act(hzd_widget_t *widget, const hzd_input_t *input)
{
    hzd_slider_t *slider = (hzd_slider_t *)widget;
    hzd_ui_t *ui = widget->ui;
    const int16_t value = slider->range.value;
    int16_t steps = hzd_input_rise(input);

    if (input->key == HZD_KEY_ENTER) {
        ui->editing = !ui->editing;
        ui->draft.as.number = value;
        return move(slider, value, true);
    }
    if (input->key == HZD_KEY_LEFT || input->key == HZD_KEY_RIGHT) {
        steps = input->key == HZD_KEY_LEFT ? -1 : 1;
    } else if (!ui->editing) {
        return HZD_UI_UNUSED;
    } else if (input->key == HZD_KEY_BACK) {
        ui->editing = false;
        return move(slider, ui->draft.as.number, true);
    }
    return move(slider, value + (int32_t)steps * slider->step, false);
}

static const hzd_widget_kind_t kind = {
    .paint = paint, .act = act, .refocus = hzd_widget_repaint_ring};

void hzd_slider_init(hzd_slider_t *slider, hzd_ui_t *ui, hzd_rect_t area, int16_t least,
                     int16_t most, int16_t step)
{
    hzd_range_init(&slider->range, least, most);
    slider->step = (int16_t)(step < 1 ? 1 : step);
    hzd_widget_add(&slider->widget, ui, &kind, &area, HZD_LOOK(HZD_TONE_ACCENT, 0));
}

void hzd_slider_set(hzd_slider_t *slider, int16_t value)
{
    move(slider, value, false);
}
