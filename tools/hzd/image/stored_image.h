/* The Image format of docs/formats.md. */
#ifndef HZD_TOOL_STORED_IMAGE_H
#define HZD_TOOL_STORED_IMAGE_H

#include "image/raster.h"

void stored_image_append(const raster_t *raster, bytes_t *stored);

/** Gives NULL and the image's size and depth, without pixels, or what is wrong with it. */
const char *stored_image_fault(const uint8_t *stored, size_t size, raster_t *shape);

/** Unpacks an image that has no fault. */
raster_t stored_image_decode(const uint8_t *stored);

#endif
