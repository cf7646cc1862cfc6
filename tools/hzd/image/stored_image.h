/* The Image format of docs/formats.md. */
#ifndef HZD_TOOL_STORED_IMAGE_H
#define HZD_TOOL_STORED_IMAGE_H

#include "image/raster.h"

void stored_image_append(const raster_t *raster, bytes_t *stored);

/** Gives NULL, or what is wrong with the image. The calls below need one with no fault. */
const char *stored_image_fault(const uint8_t *stored, size_t size);

/** Gives its size and depth, with no pixels. */
raster_t stored_image_shape(const uint8_t *stored);
raster_t stored_image_decode(const uint8_t *stored);

#endif
