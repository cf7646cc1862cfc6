/* What a panel shows. */
#ifndef HZD_SIM_PICTURE_H
#define HZD_SIM_PICTURE_H

#include <stdint.h>

#define PICTURE_PIXEL_LIMIT (320U * 240U)

enum {
    PICTURE_BLUE = 1,
    PICTURE_GREEN = 2,
    PICTURE_RED = 4
};

typedef struct {
    unsigned width;
    unsigned height;
    uint8_t pixels[PICTURE_PIXEL_LIMIT]; /**< row by row, each a sum of the colours above */
} picture_t;

/** The 32-bit FNV-1a of the pixels. */
uint32_t picture_hash(const picture_t *picture);

#endif
