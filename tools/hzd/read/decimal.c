#include "read/decimal.h"

#include <inttypes.h>
#include <stdio.h>

static const int64_t huge = INT64_MAX / 100;

static bool is_digit_at(span_t span, size_t index)
{
    const uint32_t key = index < span.count ? key_typed_for(span.at[index]) : 0;

    return key >= '0' && key <= '9';
}

static int take_digits(span_t *rest, int64_t *digits)
{
    int count = 0;

    for (; is_digit_at(*rest, 0); *rest = span_from(*rest, 1), count++) {
        *digits = *digits >= huge ? huge : *digits * 10 + (key_typed_for(rest->at[0]) - '0');
    }
    return count;
}

bool decimal_take(span_t *rest, decimal_t *number)
{
    span_t text = *rest;
    const bool is_negative = !span_skip(&text, "+") && span_skip(&text, "-");

    *number = (decimal_t){0};
    if (take_digits(&text, &number->digits) == 0) {
        return false;
    }
    if (is_digit_at(text, 1) && span_skip(&text, ".")) {
        number->decimals = take_digits(&text, &number->digits);
    }
    number->digits *= is_negative ? -1 : 1;
    *rest = text;
    return true;
}

static bool fits(int64_t digits)
{
    return digits >= INT32_MIN && digits <= INT32_MAX;
}

bool decimal_scale(decimal_t number, int decimals, int32_t *value)
{
    for (; number.decimals < decimals && fits(number.digits); number.decimals++) {
        number.digits *= 10;
    }
    *value = (int32_t)number.digits;
    return fits(number.digits) && number.decimals == decimals;
}

decimal_text_t decimal_text(int32_t value, int decimals)
{
    const int64_t size = value < 0 ? -(int64_t)value : value;
    int64_t one = 1;
    decimal_text_t text;

    for (int i = 0; i < decimals; i++) {
        one *= 10;
    }
    /* With a precision of 0, a zero prints as nothing. */
    snprintf(text.text, sizeof text.text, "%s%" PRId64 "%s%.*" PRId64, value < 0 ? "-" : "",
             size / one, decimals > 0 ? "." : "", decimals, size % one);
    return text;
}
