#include "widgets/kind.h"

HZD_ASSERT_SMALL(hzd_label_t);

enum {
    TITLE_MARGIN = 8
};

static void paint(hzd_painter_t *painter)
{
    const hzd_widget_t *widget = painter->widget;
    const hzd_string_t *text = &((const hzd_label_t *)widget)->text;

    if (hzd_widget_tone(widget) == HZD_TONE_TITLE) {
        painter->box.left = (int16_t)(painter->box.left + TITLE_MARGIN);
        painter->box.right = (int16_t)(painter->box.right - TITLE_MARGIN);
    }
    hzd_painter_text(painter, hzd_painter_align_text(painter, text),
                     (int16_t)(widget->box.right + 1), text);
}

static const hzd_widget_kind_t kind = {.paint = paint};

void hzd_label_init(hzd_label_t *label, hzd_ui_t *ui, hzd_rect_t area, hzd_string_t text)
{
    label->text = text;
    hzd_widget_add(&label->widget, ui, &kind, &area, HZD_LOOK(HZD_TONE_NORMAL, 0));
}

void hzd_label_set(hzd_label_t *label, hzd_string_t text)
{
    label->text = text;
    hzd_widget_repaint(&label->widget, NULL);
}
