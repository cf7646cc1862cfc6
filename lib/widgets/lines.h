/* A string as a list of items, one to a line. */
#ifndef HZD_LINES_H
#define HZD_LINES_H

#include <hzd/text.h>

/* A line end after the last item starts no other. */
uint16_t hzd_count_lines(hzd_string_t text);

/* Moves past so many lines, or to the end. */
void hzd_skip_lines(hzd_string_t *text, uint16_t count);

#endif
