#include "image/convert.h"

#include "image/decode.h"
#include "image/scale.h"

const conversion_t default_conversion = {
    .background = {{FULL_LEVEL, FULL_LEVEL, FULL_LEVEL}},
    .reduction = {.depth = RASTER_INK, .threshold = 128},
};

bool picture_convert(const char *path, const bytes_t *content, const conversion_t *conversion,
                     raster_t *raster, problem_t *problem)
{
    picture_t picture;

    if (!picture_decode(path, content, &picture, problem)) {
        return false;
    }
    if (conversion->has_key) {
        picture_key_out(&picture, conversion->key);
    }
    /* Before scaling, or the colours that hide in transparent pixels would show at the edges. */
    picture_flatten(&picture, conversion->background);

    const bool done = (conversion->only_shrinks && picture.height <= conversion->height) ||
                      picture_fit(path, &picture, conversion->width, conversion->height, problem);
    if (done) {
        *raster = picture_reduce(&picture, &conversion->reduction);
    }
    picture_free(&picture);
    return done;
}
