#include "widgets/focus.h"

/* A dialog's own buttons count wherever they are, or an encoder could not close it. */
static bool is_out_of_sight(const hzd_widget_t *widget)
{
    const hzd_canvas_t *canvas = widget->ui->canvas;
    const hzd_box_t *box = &widget->box;

    return (box->right < 0 || box->bottom < 0 || box->left >= canvas->width ||
            box->top >= canvas->height) &&
           !hzd_widget_is(widget, HZD_STATE_CLOSES);
}

static uint8_t stops_of(const hzd_widget_t *widget)
{
    const bool behind_dialog =
        widget->ui->dialog != NULL && !hzd_widget_is(widget, HZD_STATE_IN_DIALOG);

    if (widget->kind->act == NULL || behind_dialog || is_out_of_sight(widget) ||
        hzd_widget_is(widget, HZD_STATE_HIDDEN | HZD_STATE_DISABLED | HZD_STATE_CLOSED)) {
        return 0;
    }
    return widget->kind->stops != NULL ? widget->kind->stops(widget) : 1;
}

bool hzd_widget_takes_focus(const hzd_widget_t *widget, uint8_t stop)
{
    return stop < stops_of(widget) && hzd_ui_has(widget->ui, widget);
}

/* The stops before a widget, which are all of them if it is not in the chain. */
static uint16_t stops_before(const hzd_ui_t *ui, const hzd_widget_t *end)
{
    uint16_t count = 0;

    for (const hzd_widget_t *widget = ui->first; widget != NULL && widget != end;
         widget = widget->next) {
        count = (uint16_t)(count + stops_of(widget));
    }
    return count;
}

uint16_t hzd_ui_count_stops(const hzd_ui_t *ui)
{
    return stops_before(ui, NULL);
}

static void show_focus(hzd_widget_t *widget, uint8_t stop, bool whole)
{
    if (widget == NULL) {
        return;
    }
    if (whole || widget->kind->refocus == NULL) {
        hzd_widget_repaint(widget, NULL);
    } else {
        widget->kind->refocus(widget, stop);
    }
}

void hzd_ui_move_focus(hzd_ui_t *ui, hzd_widget_t *widget, uint8_t stop)
{
    hzd_widget_t *const left = ui->focus;
    const uint8_t left_stop = ui->stop;
    const bool was_editing = ui->editing;

    if (widget != left || stop != left_stop) {
        ui->focus = widget;
        ui->stop = stop;
        ui->editing = false;
        show_focus(left, left_stop, was_editing);
        show_focus(widget, stop, false);
    }
}

void hzd_ui_step_focus(hzd_ui_t *ui, int16_t steps)
{
    const int16_t count = (int16_t)hzd_ui_count_stops(ui);
    hzd_widget_t *widget = NULL;
    int16_t index = 0;

    if (count != 0) {
        index =
            (int16_t)(((int16_t)stops_before(ui, ui->focus) + ui->stop + steps % count + count) %
                      count);
        for (widget = ui->first; index >= stops_of(widget); widget = widget->next) {
            index = (int16_t)(index - stops_of(widget));
        }
    }
    hzd_ui_move_focus(ui, widget, (uint8_t)index);
}

void hzd_ui_mend_focus(hzd_ui_t *ui)
{
    if (ui->focus == NULL || !hzd_widget_takes_focus(ui->focus, 0)) {
        ui->stop = 0;
        hzd_ui_step_focus(ui, 0);
    }
}

void hzd_widget_focus(hzd_widget_t *widget)
{
    if (hzd_widget_takes_focus(widget, 0) && !hzd_widget_has_focus(widget)) {
        hzd_ui_move_focus(widget->ui, widget, 0);
    }
}
