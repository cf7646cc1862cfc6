#include "widgets/lines.h"
#include "widgets/option.h"

HZD_ASSERT_SMALL(hzd_radio_t);

static const uint16_t ring[HZD_ICON_ROWS] HZD_TABLE = {
    0x00F0, 0x030C, 0x0402, 0x0402, 0x0801, 0x0801, 0x0801, 0x0801, 0x0402, 0x0402, 0x030C, 0x00F0};
static const uint16_t dotted_ring[HZD_ICON_ROWS] HZD_TABLE = {
    0x00F0, 0x030C, 0x0402, 0x04F2, 0x09F9, 0x09F9, 0x09F9, 0x09F9, 0x04F2, 0x0402, 0x030C, 0x00F0};

/* Narrows a span to one of `count` equal parts. The last takes what is left over. */
static void take_part(int16_t *first, int16_t *last, uint8_t index, uint8_t count)
{
    const int16_t size = (int16_t)((*last - *first + 1) / count);

    *first = (int16_t)(*first + size * index);
    if (index + 1 != count) {
        *last = (int16_t)(*first + size - 1);
    }
}

static hzd_box_t box_of(const hzd_radio_t *radio, uint8_t index)
{
    hzd_box_t box = radio->widget.box;

    if (hzd_box_height(&box) / radio->count >= hzd_widget_line_height(&radio->widget)) {
        take_part(&box.top, &box.bottom, index, radio->count);
    } else {
        take_part(&box.left, &box.right, index, radio->count);
    }
    return box;
}

static void paint(hzd_painter_t *painter)
{
    const hzd_radio_t *radio = (const hzd_radio_t *)painter->widget;
    const hzd_ui_t *ui = radio->widget.ui;
    hzd_string_t text = radio->options;

    if (radio->count == 0) {
        hzd_brush_blank(&painter->brush, (int16_t)(painter->box.right + 1));
    }
    for (uint8_t index = 0; index < radio->count; index++, hzd_skip_lines(&text, 1)) {
        painter->box = box_of(radio, index);
        if (hzd_painter_sees_box(painter)) {
            hzd_painter_enter_box(painter);
            hzd_paint_option(painter, index == radio->selected ? dotted_ring : ring, &text,
                             hzd_widget_has_focus(&radio->widget) && index == ui->stop);
        }
    }
}

static uint8_t act(hzd_widget_t *widget, const hzd_input_t *input)
{
    hzd_radio_t *radio = (hzd_radio_t *)widget;

    if (input->key != HZD_KEY_ENTER || radio->selected == widget->ui->stop) {
        return HZD_UI_UNUSED;
    }
    hzd_radio_set(radio, widget->ui->stop);
    return HZD_UI_CHANGED;
}

static void refocus(hzd_widget_t *widget, uint8_t stop)
{
    const hzd_box_t box = box_of((const hzd_radio_t *)widget, stop);

    hzd_widget_repaint(widget, &box);
}

static uint8_t stops(const hzd_widget_t *widget)
{
    return ((const hzd_radio_t *)widget)->count;
}

static const hzd_widget_kind_t kind = {
    .paint = paint, .act = act, .refocus = refocus, .stops = stops};

void hzd_radio_init(hzd_radio_t *radio, hzd_ui_t *ui, hzd_rect_t area, hzd_string_t options)
{
    const uint16_t count = hzd_count_lines(options);

    radio->selected = 0;
    radio->count = (uint8_t)(count > UINT8_MAX ? UINT8_MAX : count);
    radio->options = options;
    hzd_widget_add(&radio->widget, ui, &kind, &area, HZD_LOOK(HZD_TONE_NORMAL, 0));
}

void hzd_radio_set(hzd_radio_t *radio, uint8_t selected)
{
    const uint8_t before = radio->selected;

    if (selected != before && selected < radio->count) {
        radio->selected = selected;
        hzd_repaint_mark(&radio->widget, box_of(radio, before));
        hzd_repaint_mark(&radio->widget, box_of(radio, selected));
    }
}
