#include "panel/mono.h"
#include "panel/row_shape.h"

#if !HZD_PORT_HAS_BIT_LOOPS

static void draw_rows(const hzd_bit_rows_t *rows, bool solid)
{
    const hzd_row_shape_t *shape = &rows->shape;

    for (uint8_t row = 0; row != rows->count; row++) {
        uint8_t *to = rows->to + row * rows->to_step;
        const uint8_t *from = solid ? NULL : rows->from + row * rows->from_step;
        uint8_t mask = shape->first_mask;

        for (uint8_t at = 0; at <= shape->last; at++, mask = 0xFF) {
            if (at == shape->last) {
                mask &= shape->last_mask;
            }
            to[at] =
                hzd_mix(&rows->mix, to[at], solid ? 0xFF : hzd_row_byte(shape, from, at), mask);
        }
    }
}

void hzd_blit_rows(const hzd_bit_rows_t *rows)
{
    draw_rows(rows, false);
}

void hzd_fill_rows(const hzd_bit_rows_t *rows)
{
    draw_rows(rows, true);
}

#endif
