/* A mark with a text beside it: a check box, or one option of a radio group. */
#ifndef HZD_OPTION_H
#define HZD_OPTION_H

#include "ui/icons.h"
#include "widgets/kind.h"

/* Paints the painter's box. The icon is HZD_TICK_WIDTH wide. */
void hzd_paint_option(hzd_painter_t *painter, const uint16_t *icon, const hzd_string_t *text,
                      bool focused);

/* Repaints the mark of the option that has this box. */
void hzd_repaint_mark(const hzd_widget_t *widget, hzd_box_t box);

#endif
