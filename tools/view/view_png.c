#include "view_png.h"

#include <png.h>
#include <stdlib.h>

#include "file.h"

static void paint(uint8_t *rgb, const view_t *view, const uint8_t *pixels)
{
    const unsigned scale = view->scale;

    for (unsigned y = 0; y < view->height * scale; y++) {
        for (unsigned x = 0; x < view->width * scale; x++) {
            const view_colour_t colour = view->palette[view_colour_at(view, pixels, x, y)];

            *rgb++ = colour.red;
            *rgb++ = colour.green;
            *rgb++ = colour.blue;
        }
    }
}

bool view_png_write(const char *path, const view_t *view, const uint8_t *pixels, problem_t *problem)
{
    png_image image = {
        .version = PNG_IMAGE_VERSION,
        .width = view->width * view->scale,
        .height = view->height * view->scale,
        .format = PNG_FORMAT_RGB,
    };
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
    uint8_t *rgb = malloc(PNG_IMAGE_SIZE(image));
    uint8_t *encoded = malloc(size);
    bool written;

    if (rgb && encoded) {
        paint(rgb, view, pixels);
        written = png_image_write_to_memory(&image, encoded, &size, 0, rgb, 0, NULL)
                      ? file_write(path, encoded, size, problem)
                      : problem_about(problem, path, "%s", image.message);
    } else {
        written = problem_out_of_memory(problem);
    }
    free(encoded);
    free(rgb);
    return written;
}
