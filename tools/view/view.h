/* How a panel's pixels are to look. They come row by row, a byte each, as places in a palette. */
#ifndef HZD_VIEW_H
#define HZD_VIEW_H

#include <stdbool.h>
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
    bool is_round; /**< see view_leds() */
} view_t;

/** An LED's pixel is 0 if it is off, and otherwise its shade, up to this. */
#define VIEW_LED_FULL 15U

/** Where there is no LED. It is black at any scale, but only a round view has it in its palette. */
#define VIEW_LED_NONE 48U

/** Red LEDs on black. From a scale of 3 they are round, and those that are off show faintly. */
view_t view_leds(unsigned width, unsigned height, unsigned scale);

/** The place in the palette for column `x` and row `y` of the scaled picture. */
uint8_t view_colour_at(const view_t *view, const uint8_t *pixels, unsigned x, unsigned y);

static inline size_t view_pixel_count(const view_t *view)
{
    return (size_t)view->width * view->height;
}

#endif
