/* Fixed-point numbers as a menu file or a playlist writes them. */
#ifndef HZD_TOOL_DECIMAL_H
#define HZD_TOOL_DECIMAL_H

#include "read/span.h"

/** -12.50 is {-1250, 2}. */
typedef struct {
    int64_t digits;
    int decimals;
} decimal_t;

/** Takes a number off `rest`, if that starts with one. Too many digits give a huge value. */
bool decimal_take(span_t *rest, decimal_t *number);

/** Counts the number in units of the last of `decimals` places, if 32 bits hold it exactly. */
bool decimal_scale(decimal_t number, int decimals, int32_t *value);

typedef struct {
    char text[32];
} decimal_text_t;

decimal_text_t decimal_text(int32_t value, int decimals);

#endif
