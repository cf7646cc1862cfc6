#include "png_file.h"

#include <png.h>
#include <stdlib.h>

#include "file.h"

static void paint(uint8_t *rgb, const picture_t *picture, unsigned scale)
{
    for (unsigned y = 0; y < picture->height * scale; y++) {
        for (unsigned x = 0; x < picture->width * scale; x++) {
            const uint8_t colour = picture->pixels[y / scale * picture->width + x / scale];

            *rgb++ = colour & PICTURE_RED ? UINT8_MAX : 0;
            *rgb++ = colour & PICTURE_GREEN ? UINT8_MAX : 0;
            *rgb++ = colour & PICTURE_BLUE ? UINT8_MAX : 0;
        }
    }
}

bool png_file_write(const char *path, const picture_t *picture, unsigned scale, problem_t *problem)
{
    png_image image = {
        .version = PNG_IMAGE_VERSION,
        .width = picture->width * scale,
        .height = picture->height * scale,
        .format = PNG_FORMAT_RGB,
    };
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
    uint8_t *rgb = malloc(PNG_IMAGE_SIZE(image));
    uint8_t *encoded = malloc(size);
    bool written;

    if (rgb && encoded) {
        paint(rgb, picture, scale);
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
