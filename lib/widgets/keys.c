/* Hands a key to the widget with the focus, and to the page if that has no use for it. */
#include "widgets/focus.h"

static int16_t focus_steps(const hzd_input_t *input)
{
    switch (input->key) {
    case HZD_KEY_UP:
    case HZD_KEY_LEFT:
        return -1;
    case HZD_KEY_DOWN:
    case HZD_KEY_RIGHT:
        return 1;
    default:
        return input->detents;
    }
}

static hzd_ui_event_t act(hzd_ui_t *ui, int16_t detents, hzd_key_t key, bool pushed)
{
    const hzd_input_t input = {detents, key, pushed};
    hzd_dialog_t *const dialog = ui->dialog;
    hzd_ui_event_t event = {ui->focus, HZD_UI_NOTHING};

    if ((ui->shown || dialog != NULL) && (detents != 0 || key != HZD_KEY_NONE)) {
        event.type = ui->focus != NULL ? ui->focus->kind->act(ui->focus, &input) : HZD_UI_UNUSED;
    }
    if (event.type == HZD_UI_UNUSED) {
        event.widget = dialog != NULL ? &dialog->widget : NULL;
        event.type = key == HZD_KEY_BACK ? HZD_UI_LEFT : HZD_UI_NOTHING;
        hzd_ui_step_focus(ui, focus_steps(&input));
    }
    if (event.type == HZD_UI_NOTHING) {
        event.widget = NULL;
    } else if (dialog != NULL && hzd_widget_is(event.widget, HZD_STATE_DIALOG | HZD_STATE_CLOSES)) {
        hzd_dialog_kind(dialog)->close(dialog);
    }
    return event;
}

hzd_ui_event_t hzd_ui_key(hzd_ui_t *ui, hzd_key_t key)
{
    return act(ui, 0, key, false);
}

hzd_ui_event_t hzd_ui_turn(hzd_ui_t *ui, int16_t detents)
{
    return act(ui, detents, HZD_KEY_NONE, false);
}

hzd_ui_event_t hzd_ui_push(hzd_ui_t *ui)
{
    return act(ui, 0, HZD_KEY_ENTER, true);
}
