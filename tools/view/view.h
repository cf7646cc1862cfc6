/* How a panel's pixels are to look. They come row by row, a byte each, as places in a palette. */
#ifndef HZD_VIEW_H
#define HZD_VIEW_H

#include <stddef.h>
#include <stdint.h>

#include "problem.h"

#define VIEW_COLOUR_LIMIT 256U

typedef struct {
    uint8_t red;
    uint8_t green;
    uint8_t blue;
} view_colour_t;

typedef struct {
    unsigned width; /**< in the panel's pixels */
    unsigned height;
    unsigned scale; /**< each of them becomes this many by this many */
    unsigned colour_count;
    view_colour_t palette[VIEW_COLOUR_LIMIT];
} view_t;

static inline size_t view_pixel_count(const view_t *view)
{
    return (size_t)view->width * view->height;
}

#endif
