/* Shapes from their definitions, a pixel at a time. Nothing here is shared with the library. */
#ifndef HZD_TESTS_SHAPES_H
#define HZD_TESTS_SHAPES_H

#include "property/operation.h"
#include "property/sheet.h"

/* Any line, polygon, rectangle, circle or ellipse; not a thick line or an arc. */
void shapes_draw(const sheet_t *sheet, const operation_t *op);

/* Whether a thick line or an arc, which are defined only to a tolerance, may be so at a spot. */
bool shapes_allow(const sheet_t *sheet, const operation_t *op, spot_t spot, bool lit);

#endif
