/* A picture in a panel's colours. */
#ifndef HZD_TOOL_RASTER_H
#define HZD_TOOL_RASTER_H

#include "base/bytes.h"
#include "image/picture.h"

enum {
    RASTER_COLOUR_COUNT = 8
};

/** The values are the bits a pixel. */
typedef enum {
    RASTER_INK = 1,   /* 1 for ink */
    RASTER_COLOUR = 3 /* red 4, green 2, blue 1 */
} raster_depth_t;

typedef struct {
    size_t width;
    size_t height;
    raster_depth_t depth;
    uint8_t *pixels; /* a byte each, in rows from the top */
} raster_t;

/** Gives a raster of zeros. */
raster_t raster_create(size_t width, size_t height, raster_depth_t depth);
void raster_free(raster_t *raster);

static inline uint8_t *raster_row(const raster_t *raster, size_t y)
{
    return raster->pixels + y * raster->width;
}

/** How a pixel looks. Ink is black on white. */
rgb_t raster_rgb(raster_depth_t depth, uint8_t pixel);

/** Packs the rows as an hzd_image_t takes them. */
void raster_append_rows(const raster_t *raster, bytes_t *rows);
size_t raster_row_bytes(size_t width, raster_depth_t depth);

/** The opposite: fills the raster from packed rows. */
void raster_take_rows(const raster_t *raster, const uint8_t *rows);

/** A line for each row, of # and . or of digits. */
void raster_append_art(const raster_t *raster, bytes_t *art);

#endif
