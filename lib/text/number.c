#include <hzd/number.h>

#include "text/box.h"
#include "text/measure.h"

#include <hzd_port.h>

enum {
    MOST_DIGITS = 10
};

/* The high and low halves of 10^9 down to 10^0. */
#define HALVES(power)                                                                              \
    {                                                                                              \
        (uint16_t)((power) >> 16), (uint16_t)((power)&0xFFFF)                                      \
    }
static const uint16_t powers_of_ten[MOST_DIGITS][2] HZD_TABLE = {
    HALVES(1000000000UL), HALVES(100000000UL), HALVES(10000000UL), HALVES(1000000UL),
    HALVES(100000UL),     HALVES(10000UL),     HALVES(1000UL),     HALVES(100UL),
    HALVES(10UL),         HALVES(1UL),
};

char *hzd_format_number(char buffer[HZD_NUMBER_BYTES], int32_t value, uint8_t decimals)
{
    uint32_t rest = value < 0 ? 0 - (uint32_t)value : (uint32_t)value;
    char *to = buffer;
    bool started = false;

    if (decimals > HZD_MOST_DECIMALS) {
        buffer[0] = '#';
        buffer[1] = '\0';
        return buffer;
    }
    if (value < 0) {
        *to++ = '-';
    }
    /* By subtraction: one 32-bit division costs an AVR more than all of this. */
    for (uint8_t after = MOST_DIGITS; after-- != 0;) {
        const uint16_t *halves = powers_of_ten[MOST_DIGITS - 1 - after];
        const uint32_t power =
            (uint32_t)hzd_port_table_word(halves) << 16 | hzd_port_table_word(halves + 1);
        char digit = '0';

        for (; rest >= power; rest -= power) {
            digit++;
        }
        started = started || digit != '0' || after == decimals;
        if (started) {
            *to++ = digit;
        }
        if (after == decimals && decimals != 0) {
            *to++ = '.';
        }
    }
    *to = '\0';
    return buffer;
}

static HZD_NOINLINE void fit(char *digits, hzd_string_t *text, int16_t room)
{
    const hzd_style_t *style = &hzd_pen.style;

    hzd_pen.style.flags &= (uint16_t) ~(HZD_WRAP | HZD_ELLIPSIS);
    *text = hzd_utf8(digits);
    if (hzd_line_width(style, text, room) > room) {
        digits[0] = digits[1] = digits[2] = '#';
        for (text->limit = 3; text->limit > 1 && hzd_line_width(style, text, room) > room;) {
            text->limit--;
        }
    }
}

static HZD_NOINLINE void draw_number(hzd_rect_t field)
{
    char digits[HZD_NUMBER_BYTES];
    hzd_string_t text;

    fit(hzd_format_number(digits, hzd_pen.x, (uint8_t)hzd_pen.hidden_rows), &text, field.width);
    hzd_draw_box(&field, &text);
}

/* The number travels in the idle pen, so that this call's saved registers leave the stack. */
void hzd_number(hzd_canvas_t *canvas, const hzd_style_t *style, hzd_rect_t field, int32_t value,
                uint8_t decimals)
{
    hzd_pen.x = value;
    hzd_pen.hidden_rows = decimals;
    hzd_take_pen(canvas, style);
    draw_number(field);
}
