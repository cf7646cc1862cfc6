/* The frame buffer's hot loops, which a port may supply in assembly. */
#ifndef HZD_BIT_ROWS_H
#define HZD_BIT_ROWS_H

#include "panel/mono.h"
#include "panel/row_shape.h"

/* Rows of bits in RAM, and what is to be drawn on them. */
typedef struct {
    uint8_t *to;
    const uint8_t *from;
    int16_t to_step, from_step; /* Bytes from one row to the next. */
    uint8_t count;              /* Of rows: at least 1. */
    hzd_row_shape_t shape;
    hzd_mix_t mix; /* Of colours that a panel's `blit` takes. */
} hzd_bit_rows_t;

/* Goes along each row from the left, so the source may be the same row, further right. */
void hzd_blit_rows(const hzd_bit_rows_t *rows);

/* Draws the ink all over. `from` and what `shape` says of it are not used. */
void hzd_fill_rows(const hzd_bit_rows_t *rows);

#if HZD_PORT_HAS_BIT_LOOPS
/*
 * Move the dots of each row by one. The row's bytes, up to `shape.last`, hold the source as well;
 * only dots inside the masks change. `from`, `mix` and the rest of `shape` are not used.
 */
void hzd_nudge_rows_left(const hzd_bit_rows_t *rows);
void hzd_nudge_rows_right(const hzd_bit_rows_t *rows);
#endif

#endif
