/* What the two edit boxes share: a framed line of ASCII, with a cursor while it is edited. */
#ifndef HZD_FIELD_H
#define HZD_FIELD_H

#include "widgets/kind.h"

/* Paints the frame, and leaves in the painter's box the room for the text. */
void hzd_paint_field_frame(hzd_painter_t *painter);

/* Paints that room. In an edit the text scrolls to keep the cursor, which may be at its end. */
void hzd_paint_field_text(hzd_painter_t *painter, const char *text, uint8_t length, uint8_t cursor);

#endif
