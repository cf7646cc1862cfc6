#include "view.h"

#define SHADES            (VIEW_LED_FULL + 1)
#define LEAST_ROUND_SCALE 3U

/* A round LED's edge is smoothed: the palette has each shade again in steps down to black. */
#define FADES 4U

_Static_assert(VIEW_LED_NONE == SHADES * (FADES - 1), "the last fade is black");

static uint8_t mix(unsigned dimmest, unsigned brightest, unsigned shade, unsigned fade)
{
    const unsigned level = dimmest + (brightest - dimmest) * shade / VIEW_LED_FULL;

    return (uint8_t)(level * (FADES - 1 - fade) / (FADES - 1));
}

view_t view_leds(unsigned width, unsigned height, unsigned scale)
{
    const bool is_round = scale >= LEAST_ROUND_SCALE;
    view_t view = {.width = width,
                   .height = height,
                   .scale = scale,
                   .colour_count = is_round ? SHADES * FADES : SHADES,
                   .is_round = is_round};

    for (unsigned i = is_round ? 0 : 1; i < view.colour_count; i++) {
        const unsigned shade = i % SHADES;
        const unsigned fade = i / SHADES;

        view.palette[i] =
            (view_colour_t){mix(0x28, 0xFF, shade, fade), mix(0x18, 0x40, shade, fade),
                            mix(0x18, 0x20, shade, fade)};
    }
    return view;
}

/* Distances are from the LED's centre, in half pixels, and squared. */
static unsigned fade_at(unsigned scale, unsigned x, unsigned y)
{
    const int across = (int)(2 * x + 1) - (int)scale;
    const int down = (int)(2 * y + 1) - (int)scale;
    const unsigned distance = (unsigned)(across * across + down * down);
    const unsigned whole = (scale - 2) * (scale - 2);
    const unsigned none = scale * scale;

    if (distance <= whole || distance >= none) {
        return distance <= whole ? 0 : FADES - 1;
    }
    return ((distance - whole) * (FADES - 1) + (none - whole) / 2) / (none - whole);
}

uint8_t view_colour_at(const view_t *view, const uint8_t *pixels, unsigned x, unsigned y)
{
    const unsigned scale = view->scale;
    const uint8_t pixel = pixels[(size_t)(y / scale) * view->width + x / scale];

    return view->is_round && pixel != VIEW_LED_NONE
               ? (uint8_t)(pixel + SHADES * fade_at(scale, x % scale, y % scale))
               : pixel;
}
