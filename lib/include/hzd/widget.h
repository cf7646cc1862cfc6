/**
 * @file Widgets, on any canvas. You own their storage, which must outlive their page, and so must
 * the strings, fonts and theme that you give them. Areas are in panel coordinates, whatever the
 * origin, and the canvas's clip holds. Where widgets overlap, the one added later is on top.
 *
 * Once a page is shown, each call paints what it has changed, and no pixel changes twice in a call.
 * Fields marked read only may be read at any time. The others are private and may change.
 */
#ifndef HZD_WIDGET_H
#define HZD_WIDGET_H

#include <hzd/keypad.h>
#include <hzd/text.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @name Themes
 * @{ */

/** Neither may be HZD_XOR() or HZD_TRANSPARENT. */
typedef struct {
    hzd_colour_t ink, paper;
} hzd_colours_t;

/** All the colours of a page. For your own, copy one of the two below and change it. */
typedef struct {
    hzd_colours_t normal;               /**< Text. Its paper is the page's background. */
    hzd_colours_t accent;               /**< Readings, bars and marks. */
    hzd_colours_t good, warning, alarm; /**< States. */
    hzd_colours_t title;                /**< Title bars. */
    hzd_colours_t button;               /**< A button at rest. */
    hzd_colours_t focus;                /**< What the keys will act on. */
    hzd_colours_t disabled;             /**< Its text is also struck through. */
    hzd_colour_t frame;                 /**< Outlines, tracks and grids. */
} hzd_theme_t;

extern const hzd_theme_t hzd_colour_theme;
extern const hzd_theme_t hzd_monochrome_theme;

/** Which of the theme's colours a widget shows its content in. */
typedef enum {
    HZD_TONE_NORMAL = 0,
    HZD_TONE_ACCENT = 1,
    HZD_TONE_GOOD = 2,
    HZD_TONE_WARNING = 3,
    HZD_TONE_ALARM = 4,
    HZD_TONE_TITLE = 5
} hzd_tone_t;

/** @}
 * @name Pages
 * @{ */

enum {
    HZD_EDIT_BYTES = 24 /**< Room for the longest text of an edit box and its zero byte. */
};

/** What every widget starts with, as its field `widget`. */
typedef struct hzd_widget {
    const struct hzd_widget_kind *kind;
    struct hzd_ui *ui;
    struct hzd_widget *next;
    const hzd_font_t *font;
    struct hzd_box box;
    uint8_t look, state;
} hzd_widget_t;

/** A page of widgets, and where the user is in it. */
typedef struct hzd_ui {
    hzd_widget_t *focus; /**< NULL if no widget takes keys. Read only. */

    hzd_canvas_t *canvas;
    const hzd_font_t *font;
    const hzd_theme_t *theme;
    hzd_widget_t *first, *dialog;
    uint8_t stop;
    bool shown, editing;
    struct {
        union {
            int32_t number;
            char text[HZD_EDIT_BYTES];
        } as;
        uint8_t cursor;
        bool typed;
    } draft;
} hzd_ui_t;

/** What a key has done. */
typedef enum {
    HZD_UI_NOTHING = 0, /**< Nothing that the firmware has to know of. */
    HZD_UI_ACTION = 1,  /**< A button was pressed, or an item of a list was chosen. */
    HZD_UI_CHANGED = 2, /**< A widget has a new value. */
    HZD_UI_LEFT = 3     /**< Back was pressed on the page, or has closed a dialog. */
} hzd_ui_event_type_t;

typedef struct {
    hzd_widget_t *widget; /**< The one concerned. NULL for nothing, and for back on the page. */
    uint8_t type;         /**< An hzd_ui_event_type_t. */
} hzd_ui_event_t;

/** Starts an empty page that is not shown. Each widget's own init call adds it to a page. */
void hzd_ui_init(hzd_ui_t *ui, hzd_canvas_t *canvas, const hzd_font_t *font,
                 const hzd_theme_t *theme);

/**
 * Paints the widgets, and the background in the rest of the clip. Call it again after the theme
 * has changed, or something else has drawn there.
 */
void hzd_ui_show(hzd_ui_t *ui);

/** Gives the screen up, as it is, to another page or a menu. Widgets still take new values. */
void hzd_ui_hide(hzd_ui_t *ui);

/**
 * Acts on a key, which may be HZD_KEY_NONE. Up and down move the focus, in the order in which the
 * widgets were added, and enter works the widget that has it. A page not shown takes no keys.
 */
hzd_ui_event_t hzd_ui_key(hzd_ui_t *ui, hzd_key_t key);

/** Acts on what hzd_encoder_take() gives. Positive moves the focus on, or raises a value. */
hzd_ui_event_t hzd_ui_turn(hzd_ui_t *ui, int16_t detents);

/** Acts on an encoder's button. It is enter, but in an edit box it visits each place first. */
hzd_ui_event_t hzd_ui_push(hzd_ui_t *ui);

/** @}
 * @name Any widget
 * @{ */

/** Chooses its colours. An unknown tone is HZD_TONE_NORMAL. */
void hzd_widget_set_tone(hzd_widget_t *widget, hzd_tone_t tone);

/** Gives it a font of its own, or with NULL the page's, enlarged from 1 to 4 times. */
void hzd_widget_set_font(hzd_widget_t *widget, const hzd_font_t *font, uint8_t scale);

/** Aligns a label's or a value's text: HZD_ALIGN_CENTRE, HZD_ALIGN_RIGHT, or 0 for left. */
void hzd_widget_set_align(hzd_widget_t *widget, uint8_t align);

/** A hidden widget shows what is beneath it, and the focus passes it by. */
void hzd_widget_set_visible(hzd_widget_t *widget, bool visible);

/** A disabled widget has the theme's disabled colours, and the focus passes it by. */
void hzd_widget_set_enabled(hzd_widget_t *widget, bool enabled);

/** Gives it the focus, if it can take keys now. An edit in progress elsewhere is cancelled. */
void hzd_widget_focus(hzd_widget_t *widget);

/** @}
 * @name Labels and values
 * @{ */

typedef struct {
    hzd_widget_t widget;
    hzd_string_t text;
} hzd_label_t;

/** One line of text, cut at the area's edge. With HZD_TONE_TITLE it is a title bar. */
void hzd_label_init(hzd_label_t *label, hzd_ui_t *ui, hzd_rect_t area, hzd_string_t text);

/** Replaces the text. Call it also after you have changed the bytes of the old one. */
void hzd_label_set(hzd_label_t *label, hzd_string_t text);

/** Stands for a reading that is missing, and shows as dashes. */
#define HZD_NO_VALUE (-0x7FFFFFFFL - 1)

typedef struct {
    hzd_widget_t widget;
    int32_t value; /**< Read only. */
    hzd_string_t unit;
    uint8_t decimals;
} hzd_value_t;

/**
 * A reading and its unit, aligned right, at first HZD_NO_VALUE. With one decimal 125 shows as 12.5,
 * and a number that does not fit shows as "###". The unit is always in the page's font.
 */
void hzd_value_init(hzd_value_t *value, hzd_ui_t *ui, hzd_rect_t area, uint8_t decimals,
                    hzd_string_t unit);

/** Paints only the digits that differ. */
void hzd_value_set(hzd_value_t *value, int32_t number);

/** @} */

#ifdef __cplusplus
}
#endif

#endif
