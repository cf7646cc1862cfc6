/* What the LCD ought to show, built a pixel at a time. */
#ifndef HZD_TEXT_TESTS_PICTURE_H
#define HZD_TEXT_TESTS_PICTURE_H

#include "rig.h"

/* Expects what is shown now, and starts to watch for pixels that blink. */
void expect_no_change(void);

/* Fills the screen with something that a stray or a missed pixel shows against. */
void start_from_a_pattern(void);

/* Paints a pixel of the expected picture, in any colour. It must be on the panel. */
void expect_pixel(int x, int y, hzd_colour_t colour);

/* The LCD shows the expected picture, and no bit of it has changed and changed back on the way. */
void assert_as_expected(void);

#endif
