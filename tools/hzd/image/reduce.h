/* From full colour to a panel's two or eight. */
#ifndef HZD_TOOL_REDUCE_H
#define HZD_TOOL_REDUCE_H

#include "image/picture.h"
#include "image/raster.h"

typedef struct {
    raster_depth_t depth;
    int threshold; /* the least level that counts as bright */
    bool dither;
    bool invert;
} reduction_t;

/** Dark pixels become ink. In colour, each of red, green and blue is on or off by itself. */
raster_t picture_reduce(const picture_t *picture, const reduction_t *reduction);

#endif
