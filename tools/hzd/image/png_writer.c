#include "image/png_writer.h"

#include "base/fatal.h"

#include <SDL_image.h>

static size_t SDLCALL append_to_bytes(SDL_RWops *stream, const void *data, size_t size,
                                      size_t count)
{
    bytes_append(stream->hidden.unknown.data1, data, size * count);
    return count;
}

static void set_palette(SDL_Palette *palette, raster_depth_t depth)
{
    for (int pixel = 0; pixel < 1 << depth; pixel++) {
        const rgb_t rgb = raster_rgb(depth, (uint8_t)pixel);
        const SDL_Color colour = {rgb.level[RED], rgb.level[GREEN], rgb.level[BLUE], FULL_LEVEL};

        SDL_SetPaletteColors(palette, &colour, pixel, 1);
    }
}

void raster_append_png(const raster_t *raster, bytes_t *png)
{
    SDL_RWops stream = {.write = append_to_bytes, .hidden.unknown.data1 = png};
    SDL_Surface *surface =
        SDL_CreateRGBSurfaceWithFormatFrom(raster->pixels, (int)raster->width, (int)raster->height,
                                           8, (int)raster->width, SDL_PIXELFORMAT_INDEX8);

    if (surface == NULL) {
        fatal(SDL_GetError());
    }
    set_palette(surface->format->palette, raster->depth);
    if (IMG_SavePNG_RW(surface, &stream, 0) != 0) {
        fatal(SDL_GetError());
    }
    SDL_FreeSurface(surface);
}
