#include "image/decode.h"

#include "image/exif.h"
#include "image/inspect.h"

#include <SDL_image.h>

#include <string.h>

_Static_assert(sizeof(pixel_t) == 4, "a pixel_t is laid out as SDL_PIXELFORMAT_RGBA32");

static const uint8_t *surface_row(const SDL_Surface *surface, int y)
{
    return (const uint8_t *)surface->pixels + (size_t)y * (size_t)surface->pitch;
}

static pixel_t *target_row(const picture_t *picture, const picture_facts_t *facts, int y)
{
    return picture_row(picture, facts->top + (size_t)y) + facts->left;
}

/* For a grey PNG with a transparent level, SDL2_image gives such pairs but calls them RGB565. */
static bool has_grey_and_opacity(const SDL_Surface *surface, const picture_facts_t *facts)
{
    return strcmp(facts->format, "PNG") == 0 && surface->format->BytesPerPixel == 2;
}

static void copy_grey_and_opacity(const SDL_Surface *surface, const picture_facts_t *facts,
                                  const picture_t *picture)
{
    for (int y = 0; y < surface->h; y++) {
        const uint8_t *pair = surface_row(surface, y);

        for (int x = 0; x < surface->w; x++, pair += 2) {
            target_row(picture, facts, y)[x] = (pixel_t){{{pair[0], pair[0], pair[0]}}, pair[1]};
        }
    }
}

static bool copy_pixels(SDL_Surface *surface, const picture_facts_t *facts,
                        const picture_t *picture)
{
    if (facts->left + (size_t)surface->w > picture->width ||
        facts->top + (size_t)surface->h > picture->height) {
        SDL_SetError("it is larger than its header says");
        return false;
    }
    if (has_grey_and_opacity(surface, facts)) {
        copy_grey_and_opacity(surface, facts, picture);
        return true;
    }
    SDL_Surface *rgba = SDL_ConvertSurfaceFormat(surface, SDL_PIXELFORMAT_RGBA32, 0);
    if (rgba == NULL) {
        return false;
    }
    for (int y = 0; y < rgba->h; y++) {
        memcpy(target_row(picture, facts, y), surface_row(rgba, y),
               (size_t)rgba->w * sizeof(pixel_t));
    }
    SDL_FreeSurface(rgba);
    return true;
}

bool picture_decode(const char *path, const bytes_t *content, picture_t *picture,
                    problem_t *problem)
{
    picture_facts_t facts;

    if (!picture_inspect(path, content, &facts, problem)) {
        return false;
    }
    *picture = picture_create(facts.width, facts.height);

    SDL_Surface *surface = IMG_Load_RW(SDL_RWFromConstMem(content->data, (int)content->size), 1);
    const bool done = surface != NULL && copy_pixels(surface, &facts, picture);

    if (done) {
        exif_set_upright(picture, facts.orientation);
    } else {
        problem_about(problem, path, "the %s cannot be decoded: %s", facts.format, SDL_GetError());
        picture_free(picture);
    }
    SDL_FreeSurface(surface);
    return done;
}
