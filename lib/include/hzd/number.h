/** @file Integers and fixed-point values as text, with no floating point and no printf. */
#ifndef HZD_NUMBER_H
#define HZD_NUMBER_H

#include <hzd/text.h>

#ifdef __cplusplus
extern "C" {
#endif

enum {
    HZD_MOST_DECIMALS = 9,
    HZD_NUMBER_BYTES = 13 /**< Room for the longest number and its zero byte. */
};

/**
 * Writes value / 10^decimals: 125 with one decimal is "12.5", and -5 with two is "-0.05". More than
 * HZD_MOST_DECIMALS gives "#". Returns `buffer`.
 */
char *hzd_format_number(char buffer[HZD_NUMBER_BYTES], int32_t value, uint8_t decimals);

/**
 * Shows such a number in a field, on one line, as hzd_text_box() would. One too wide for the field
 * shows as "###", because a number with a digit cut off is a wrong reading.
 */
void hzd_number(hzd_canvas_t *canvas, const hzd_style_t *style, hzd_rect_t field, int32_t value,
                uint8_t decimals);

#ifdef __cplusplus
}
#endif

#endif
