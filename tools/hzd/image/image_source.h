/* A raster as C that the library draws from flash. */
#ifndef HZD_TOOL_IMAGE_SOURCE_H
#define HZD_TOOL_IMAGE_SOURCE_H

#include "image/raster.h"

/** Appends the array NAME_pixels, and the functions NAME() and NAME_draw(). */
void image_source_append(const raster_t *raster, const char *name, const char *path,
                         bytes_t *source);

#endif
