/* The instrument that a menu is for. */
#ifndef HZD_TOOL_MENU_TARGET_H
#define HZD_TOOL_MENU_TARGET_H

#include "base/options.h"
#include "menu/encode.h"
#include "read/typeface.h"

typedef enum {
    PANEL_UNSTATED,
    PANEL_HD61830,
    PANEL_KS0108,
    PANEL_YD2502
} panel_t;

/** The words of a --panel option. */
extern const choice_t panel_choices[];

/** Zeros are good values: all of an HD61830 or a wider panel, the packaged font and UTF-8. */
typedef struct {
    int panel;         /* a panel_t */
    int width, height; /* of the menu's area */
    font_choice_t font;
    const menu_codes_t *rom;     /* if given, this says which hanzi there are, not the font */
    bool has_chosen_zones;       /* and the user named them */
    const menu_codes_t *strings; /* NULL for UTF-8 */
} menu_target_t;

#endif
