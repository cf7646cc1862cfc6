/* hzd_text_box(), for callers that already hold its arguments. */
#ifndef HZD_BOX_H
#define HZD_BOX_H

#include <hzd/text.h>

void hzd_draw_box(const hzd_canvas_t *canvas, const hzd_style_t *style, const hzd_rect_t *area,
                  hzd_string_t *text);

#endif
