/* One picture as an RGB PNG. */
#ifndef HZD_VIEW_PNG_H
#define HZD_VIEW_PNG_H

#include "view.h"

bool view_png_write(const char *path, const view_t *view, const uint8_t *pixels,
                    problem_t *problem);

#endif
