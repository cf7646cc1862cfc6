#include "fields.h"

#include "panel/panel.h"

#define CHECK(type, field, offset)                                                                 \
    typedef char check_##offset[offsetof(type, field) == (offset) ? 1 : -1]

CHECK(hzd_box_t, left, BOX_LEFT);
CHECK(hzd_box_t, top, BOX_TOP);
CHECK(hzd_box_t, right, BOX_RIGHT);
CHECK(hzd_box_t, bottom, BOX_BOTTOM);
CHECK(hzd_blit_t, bits, BLIT_BITS);
CHECK(hzd_blit_t, stride, BLIT_STRIDE);
CHECK(hzd_blit_t, skip, BLIT_SKIP);
CHECK(hzd_blit_t, ink, BLIT_INK);
CHECK(hzd_blit_t, paper, BLIT_PAPER);
CHECK(hzd_trace_t, x, TRACE_X);
CHECK(hzd_trace_t, y, TRACE_Y);
CHECK(hzd_trace_t, turns, TRACE_TURNS);
CHECK(hzd_trace_t, pixels, TRACE_PIXELS);
CHECK(hzd_trace_t, heading, TRACE_HEADING);
CHECK(hzd_trace_t, colour, TRACE_COLOUR);
