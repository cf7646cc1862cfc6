#include "widgets/field.h"

#include <string.h>

HZD_ASSERT_SMALL(hzd_text_edit_t);

/* What up and down go through, the likeliest first. Its zero byte ends the text at the cursor. */
static const uint8_t wheel[] HZD_TABLE = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
                                         "!\"#$%&'()*+,/:;<=>?@[\\]^`{|}~_. -0123456789";

static bool is_printable(uint8_t code)
{
    return code >= ' ' && code <= '~';
}

static uint8_t length_of(const hzd_text_edit_t *edit, const char *text)
{
    uint8_t length = 0;

    while (length + 1 < edit->size && text[length] != '\0') {
        length++;
    }
    return length;
}

static void paint(hzd_painter_t *painter)
{
    const hzd_text_edit_t *edit = (const hzd_text_edit_t *)painter->widget;
    const hzd_ui_t *ui = edit->widget.ui;
    const char *text = hzd_widget_is_edited(&edit->widget) ? ui->draft.as.text : edit->text;

    hzd_paint_field_frame(painter);
    if (hzd_painter_sees_box(painter)) {
        hzd_paint_field_text(painter, text, length_of(edit, text), ui->draft.cursor);
    }
}

static char turn_wheel(char letter, int16_t steps)
{
    const int16_t count = sizeof wheel;
    int16_t at = 0;

    while (hzd_port_table_byte(wheel + at) != (uint8_t)letter) {
        at++;
    }
    return (char)hzd_port_table_byte(wheel + (at + steps % count + count) % count);
}

static void start_draft(const hzd_text_edit_t *edit, uint8_t length)
{
    hzd_ui_t *ui = edit->widget.ui;

    memset(ui->draft.as.text, 0, HZD_EDIT_BYTES);
    for (uint8_t at = 0; at < length; at++) {
        ui->draft.as.text[at] =
            (char)(is_printable((uint8_t)edit->text[at]) ? edit->text[at] : '?');
    }
    ui->draft.cursor = 0;
    ui->editing = true;
}

/* Gives true if that changes the text. */
static bool store(hzd_text_edit_t *edit, const char *text)
{
    const uint8_t length = length_of(edit, text);
    const bool same =
        length == length_of(edit, edit->text) && memcmp(edit->text, text, length) == 0;

    memmove(edit->text, text, length);
    edit->text[length] = '\0';
    return !same;
}

static uint8_t edit_draft(hzd_text_edit_t *edit, const hzd_input_t *input)
{
    hzd_ui_t *ui = edit->widget.ui;
    const hzd_key_t key = input->key;
    const uint8_t cursor = ui->draft.cursor;
    const bool has_room = cursor + 1 < edit->size;
    char *at = ui->draft.as.text + cursor;

    if (hzd_input_rise(input) != 0) {
        *at = (char)(has_room ? turn_wheel(*at, hzd_input_rise(input)) : '\0');
        return HZD_UI_NOTHING;
    }
    /* The rest of the text comes back while the wheel only passes the end mark, but not now. */
    if (*at == '\0') {
        memset(at, 0, (size_t)(HZD_EDIT_BYTES - cursor));
    }
    if (is_printable(key) && has_room) {
        *at = (char)key;
        ui->draft.cursor++;
    } else if (key == HZD_KEY_PAGE) {
        ui->draft.cursor = (uint8_t)(*at != '\0' ? cursor + 1 : 0);
    } else if ((key == HZD_KEY_RIGHT || input->pushed) && *at != '\0') {
        ui->draft.cursor++;
    } else if ((key == HZD_KEY_LEFT || key == '\b') && cursor != 0) {
        if (key == '\b') {
            memmove(at - 1, at, (size_t)(HZD_EDIT_BYTES - cursor));
        }
        ui->draft.cursor--;
    } else if (key == HZD_KEY_ENTER || key == HZD_KEY_BACK) {
        ui->editing = false;
        if (key == HZD_KEY_ENTER && store(edit, ui->draft.as.text)) {
            return HZD_UI_CHANGED;
        }
    }
    return HZD_UI_NOTHING;
}

static uint8_t act(hzd_widget_t *widget, const hzd_input_t *input)
{
    hzd_text_edit_t *edit = (hzd_text_edit_t *)widget;
    uint8_t event = HZD_UI_NOTHING;

    if (widget->ui->editing) {
        event = edit_draft(edit, input);
    } else if (input->key == HZD_KEY_ENTER) {
        start_draft(edit, length_of(edit, edit->text));
    } else if (is_printable(input->key)) {
        start_draft(edit, 0);
        edit_draft(edit, input);
    } else {
        return HZD_UI_UNUSED;
    }
    hzd_widget_repaint_inside_ring(widget);
    return event;
}

static uint8_t stops(const hzd_widget_t *widget)
{
    return ((const hzd_text_edit_t *)widget)->size != 0;
}

static const hzd_widget_kind_t kind = {
    .paint = paint, .act = act, .refocus = hzd_widget_repaint_ring, .stops = stops};

hzd_status_t hzd_text_edit_init(hzd_text_edit_t *edit, hzd_ui_t *ui, hzd_rect_t area, char *text,
                                size_t size)
{
    edit->text = text;
    edit->size = (uint8_t)(text != NULL && size <= HZD_EDIT_BYTES ? size : 0);
    hzd_widget_add(&edit->widget, ui, &kind, &area, HZD_LOOK(HZD_TONE_NORMAL, 0));
    return edit->size != 0 ? HZD_OK : HZD_ERROR_RANGE;
}

void hzd_text_edit_set(hzd_text_edit_t *edit, const char *text)
{
    if (edit->size != 0) {
        store(edit, text != NULL ? text : "");
        hzd_widget_repaint_inside_ring(&edit->widget);
    }
}
