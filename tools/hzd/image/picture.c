#include "image/picture.h"

#include "base/bytes.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

bool picture_check_size(const char *path, uint64_t width, uint64_t height, problem_t *problem)
{
    if (width == 0 || height == 0) {
        return problem_about(problem, path, "the picture has no pixels");
    }
    if (width > PICTURE_SIDE_LIMIT || height > PICTURE_SIDE_LIMIT ||
        width * height > PICTURE_AREA_LIMIT) {
        return problem_about(problem, path,
                             "%" PRIu64 " x %" PRIu64 " pixels is too large: "
                             "the limits are %d a side and %d in all",
                             width, height, PICTURE_SIDE_LIMIT, PICTURE_AREA_LIMIT);
    }
    return true;
}

picture_t picture_create(size_t width, size_t height)
{
    return (picture_t){width, height, allocate(width * height, sizeof(pixel_t))};
}

void picture_free(picture_t *picture)
{
    free(picture->pixels);
    *picture = (picture_t){0};
}

void picture_key_out(picture_t *picture, rgb_t key)
{
    for (size_t i = 0; i < picture->width * picture->height; i++) {
        if (memcmp(picture->pixels[i].colour.level, key.level, sizeof key.level) == 0) {
            picture->pixels[i].opacity = 0;
        }
    }
}

static uint8_t blend(unsigned front, unsigned back, unsigned opacity)
{
    return (uint8_t)((front * opacity + back * (FULL_LEVEL - opacity) + FULL_LEVEL / 2) /
                     FULL_LEVEL);
}

void picture_flatten(picture_t *picture, rgb_t background)
{
    for (size_t i = 0; i < picture->width * picture->height; i++) {
        pixel_t *pixel = &picture->pixels[i];

        for (size_t channel = 0; channel < CHANNEL_COUNT; channel++) {
            pixel->colour.level[channel] =
                blend(pixel->colour.level[channel], background.level[channel], pixel->opacity);
        }
        pixel->opacity = FULL_LEVEL;
    }
}
