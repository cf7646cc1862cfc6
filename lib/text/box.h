/* hzd_text_box(), for callers that have taken the pen and already hold the rest. */
#ifndef HZD_BOX_H
#define HZD_BOX_H

#include <hzd/text.h>

void hzd_draw_box(const hzd_rect_t *area, hzd_string_t *text);

#endif
