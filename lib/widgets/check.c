#include "widgets/option.h"

HZD_ASSERT_SMALL(hzd_check_t);

static void paint(hzd_painter_t *painter)
{
    const hzd_check_t *check = (const hzd_check_t *)painter->widget;

    hzd_paint_option(painter, check->checked ? hzd_ticked_icon : hzd_unticked_icon, &check->text,
                     hzd_widget_has_focus(&check->widget));
}

static uint8_t act(hzd_widget_t *widget, const hzd_input_t *input)
{
    hzd_check_t *check = (hzd_check_t *)widget;

    if (input->key != HZD_KEY_ENTER) {
        return HZD_UI_UNUSED;
    }
    hzd_check_set(check, !check->checked);
    return HZD_UI_CHANGED;
}

static const hzd_widget_kind_t kind = {.paint = paint, .act = act};

void hzd_check_init(hzd_check_t *check, hzd_ui_t *ui, hzd_rect_t area, hzd_string_t text)
{
    check->checked = false;
    check->text = text;
    hzd_widget_add(&check->widget, ui, &kind, &area, HZD_LOOK(HZD_TONE_NORMAL, 0));
}

void hzd_check_set(hzd_check_t *check, bool checked)
{
    if (checked != check->checked) {
        check->checked = checked;
        hzd_repaint_mark(&check->widget, check->widget.box);
    }
}
