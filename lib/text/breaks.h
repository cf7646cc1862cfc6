/* Where a line may break, by the rules of Chinese typesetting. */
#ifndef HZD_BREAKS_H
#define HZD_BREAKS_H

#include "font/glyph.h"

typedef enum {
    HZD_CLASS_FREE, /* A hanzi, or anything else that stands alone. */
    HZD_CLASS_WORD, /* Part of a Latin word or a number. */
    HZD_CLASS_SPACE,
    HZD_CLASS_OPENS,  /* Must not end a line. */
    HZD_CLASS_CLOSES, /* Must not start a line. */
    HZD_CLASS_JOINS   /* Closes, but holds on to a word after it: the point of 12.5. */
} hzd_class_t;

/* Gives an hzd_class_t. */
uint8_t hzd_class_of(hzd_code_t code, uint8_t encoding);

/* `before` is the last character that is not a space; `spaced` says if any came after it. */
bool hzd_may_break(uint8_t before, bool spaced, uint8_t after);

#endif
