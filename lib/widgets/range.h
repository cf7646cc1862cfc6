/* A value between limits, as a length along a widget. */
#ifndef HZD_RANGE_H
#define HZD_RANGE_H

#include "widgets/kind.h"

/* Starts at `least`. A `most` below that is taken to be the same. */
void hzd_range_init(hzd_range_t *range, int16_t least, int16_t most);

/* The nearest value that is in the range. */
int16_t hzd_range_limit(const hzd_range_t *range, int32_t value);

/* How much of `length` that nearest value takes, rounded down. 0 if the length is below 1. */
int16_t hzd_range_scale(const hzd_range_t *range, int16_t value, int16_t length);

/* A bar grows to the right, or upward if it is higher than it is wide. */
int16_t hzd_bar_length(const hzd_box_t *box);

/* The distances from a bar's start between which a part of it lies. */
void hzd_bar_span(const hzd_box_t *box, const hzd_box_t *part, int16_t *from, int16_t *to);

/* The part of a bar between two distances from its start, in either order. */
hzd_box_t hzd_bar_part(const hzd_box_t *box, int16_t from, int16_t to);

void hzd_bar_fill(const hzd_painter_t *painter, const hzd_box_t *box, int16_t from, int16_t to,
                  hzd_colour_t colour);

#endif
