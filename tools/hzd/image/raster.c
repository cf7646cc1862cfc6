#include "image/raster.h"

#include <stdlib.h>

raster_t raster_create(size_t width, size_t height, raster_depth_t depth)
{
    return (raster_t){width, height, depth, allocate(width * height, 1)};
}

void raster_free(raster_t *raster)
{
    free(raster->pixels);
    *raster = (raster_t){0};
}

rgb_t raster_rgb(raster_depth_t depth, uint8_t pixel)
{
    rgb_t colour;

    for (size_t channel = 0; channel < CHANNEL_COUNT; channel++) {
        const bool is_lit = depth == RASTER_INK ? pixel == 0 : pixel >> (BLUE - channel) & 1;

        colour.level[channel] = is_lit ? FULL_LEVEL : 0;
    }
    return colour;
}

size_t raster_row_bytes(size_t width, raster_depth_t depth)
{
    return (width * depth + 7) / 8;
}

static uint8_t mask_of(size_t bit)
{
    return (uint8_t)(0x80U >> bit % 8);
}

void raster_append_rows(const raster_t *raster, bytes_t *rows)
{
    for (size_t y = 0; y < raster->height; y++) {
        uint8_t *packed = bytes_grow(rows, raster_row_bytes(raster->width, raster->depth), 0);

        for (size_t x = 0, bit = 0; x < raster->width; x++) {
            for (unsigned plane = raster->depth; plane-- > 0; bit++) {
                if (raster_row(raster, y)[x] >> plane & 1) {
                    packed[bit / 8] |= mask_of(bit);
                }
            }
        }
    }
}

void raster_take_rows(const raster_t *raster, const uint8_t *rows)
{
    for (size_t y = 0; y < raster->height; y++) {
        const uint8_t *packed = rows + y * raster_row_bytes(raster->width, raster->depth);

        for (size_t x = 0, bit = 0; x < raster->width; x++) {
            unsigned pixel = 0;

            for (unsigned plane = raster->depth; plane-- > 0; bit++) {
                pixel = pixel << 1 | ((packed[bit / 8] & mask_of(bit)) != 0);
            }
            raster_row(raster, y)[x] = (uint8_t)pixel;
        }
    }
}

void raster_append_art(const raster_t *raster, bytes_t *art)
{
    const char *symbols = raster->depth == RASTER_INK ? ".#" : "01234567";

    for (size_t y = 0; y < raster->height; y++) {
        uint8_t *line = bytes_grow(art, raster->width + 1, '\n');

        for (size_t x = 0; x < raster->width; x++) {
            line[x] = (uint8_t)symbols[raster_row(raster, y)[x]];
        }
    }
}
