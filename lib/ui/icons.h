/* What menus and widgets both give to hzd_brush_icon(). */
#ifndef HZD_ICONS_H
#define HZD_ICONS_H

#include "ui/brush.h"

enum {
    HZD_ARROW_WIDTH = 8,
    HZD_TICK_WIDTH = 16
};

extern const uint16_t hzd_arrow_icon[HZD_ICON_ROWS] HZD_TABLE;
extern const uint16_t hzd_unticked_icon[HZD_ICON_ROWS] HZD_TABLE;
extern const uint16_t hzd_ticked_icon[HZD_ICON_ROWS] HZD_TABLE;

#endif
