#include "widgets/kind.h"

HZD_ASSERT_SMALL(hzd_button_t);

enum {
    CORNER = 2,
    SMALLEST_ROUND = 2 * CORNER + 2
};

static hzd_colours_t colours_of(const hzd_widget_t *widget)
{
    const hzd_theme_t *theme = widget->ui->theme;
    const hzd_tone_t tone = hzd_widget_tone(widget);
    const hzd_colours_t solid = hzd_solid_colours(widget, tone);

    if (hzd_widget_has_focus(widget)) {
        return theme->focus;
    }
    if (hzd_widget_is(widget, HZD_STATE_DISABLED)) {
        return theme->disabled;
    }
    /* A tone must not be mistaken for the focus. */
    return tone == HZD_TONE_NORMAL || solid.paper == theme->focus.paper ? theme->button : solid;
}

/* A column of an end: the page for `inset` rows from the top and bottom, the outline, the fill. */
static void paint_column(const hzd_painter_t *painter, int16_t x, int16_t inset,
                         hzd_colour_t outline, hzd_colour_t fill)
{
    const hzd_colour_t page = painter->theme->normal.paper;
    const int16_t top = (int16_t)(painter->box.top + inset);
    const int16_t bottom = (int16_t)(painter->box.bottom - inset);

    hzd_painter_fill(painter, x, painter->box.top, x, (int16_t)(top - 1), page);
    hzd_painter_fill(painter, x, top, x, top, outline);
    hzd_painter_fill(painter, x, (int16_t)(top + 1), x, (int16_t)(bottom - 1), fill);
    hzd_painter_fill(painter, x, bottom, x, bottom, outline);
    hzd_painter_fill(painter, x, (int16_t)(bottom + 1), x, painter->box.bottom, page);
}

static void paint_outline(hzd_painter_t *painter, hzd_colours_t colours)
{
    hzd_box_t *box = &painter->box;
    const hzd_colour_t outline =
        colours.paper == painter->theme->normal.paper ? colours.ink : colours.paper;

    for (int16_t inset = CORNER; inset != 0; inset--) {
        const hzd_colour_t fill = inset == CORNER ? outline : colours.paper;

        paint_column(painter, box->left++, inset, outline, fill);
        paint_column(painter, box->right--, inset, outline, fill);
    }
    hzd_painter_fill(painter, box->left, box->top, box->right, box->top, outline);
    hzd_painter_fill(painter, box->left, box->bottom, box->right, box->bottom, outline);
    box->top++;
    box->bottom--;
    hzd_painter_enter_box(painter);
}

static void paint(hzd_painter_t *painter)
{
    const hzd_string_t *text = &((const hzd_button_t *)painter->widget)->text;
    const hzd_colours_t colours = colours_of(painter->widget);
    const hzd_box_t *box = &painter->box;

    if (hzd_box_width(box) >= SMALLEST_ROUND && hzd_box_height(box) >= SMALLEST_ROUND) {
        paint_outline(painter, colours);
    }
    hzd_painter_use(painter, colours);
    hzd_painter_text(painter, hzd_painter_align_text(painter, text), (int16_t)(box->right + 1),
                     text);
}

static uint8_t act(hzd_widget_t *widget, const hzd_input_t *input)
{
    (void)widget;
    return input->key == HZD_KEY_ENTER ? HZD_UI_ACTION : HZD_UI_UNUSED;
}

static const hzd_widget_kind_t kind = {.paint = paint, .act = act};

void hzd_button_init(hzd_button_t *button, hzd_ui_t *ui, hzd_rect_t area, hzd_string_t text)
{
    button->text = text;
    hzd_widget_add(&button->widget, ui, &kind, &area, HZD_LOOK(HZD_TONE_NORMAL, HZD_ALIGN_CENTRE));
}

void hzd_button_set(hzd_button_t *button, hzd_string_t text)
{
    button->text = text;
    hzd_widget_repaint(&button->widget, NULL);
}
