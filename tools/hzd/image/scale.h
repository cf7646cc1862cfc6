/* Changing a picture's size and keeping its shape. */
#ifndef HZD_TOOL_SCALE_H
#define HZD_TOOL_SCALE_H

#include "image/picture.h"

/**
 * Makes an opaque picture as large as fits a box. A side of 0 sets no bound; with two the picture
 * stays as it is. Fails if the result would be beyond the limits.
 */
bool picture_fit(const char *path, picture_t *picture, size_t box_width, size_t box_height,
                 problem_t *problem);

#endif
