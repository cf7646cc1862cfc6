/*
 * Compares two PNG files by pixels, because another zlib may pack a picture into other bytes; or
 * two GIFs by their last pictures, because the others move with every change in speed.
 */
#include <png.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "gif_reader.h"

static void *read_pixels(const char *path, png_image *image)
{
    *image = (png_image){.version = PNG_IMAGE_VERSION};
    if (!png_image_begin_read_from_file(image, path)) {
        return NULL;
    }
    image->format = PNG_FORMAT_RGB;
    void *pixels = malloc(PNG_IMAGE_SIZE(*image));

    if (!png_image_finish_read(image, NULL, pixels, 0, NULL)) {
        free(pixels);
        return NULL;
    }
    return pixels;
}

static bool same_png(const char *first_path, const char *second_path)
{
    png_image first;
    png_image second;
    void *first_pixels = read_pixels(first_path, &first);
    void *second_pixels = read_pixels(second_path, &second);
    const bool same = first_pixels && second_pixels && first.width == second.width &&
                      first.height == second.height &&
                      memcmp(first_pixels, second_pixels, PNG_IMAGE_SIZE(first)) == 0;

    free(first_pixels);
    free(second_pixels);
    return same;
}

static bool play_to_end(gif_reader_t *gif, const char *path)
{
    if (!gif_reader_open(gif, path)) {
        return false;
    }
    while (gif_reader_next(gif)) {
    }
    return true;
}

static bool same_gif(const char *first_path, const char *second_path)
{
    gif_reader_t first;
    gif_reader_t second;
    bool same = false;

    if (!play_to_end(&first, first_path)) {
        return false;
    }
    if (play_to_end(&second, second_path)) {
        same = first.width == second.width && first.height == second.height &&
               memcmp(first.pixels, second.pixels, (size_t)first.width * first.height) == 0;
        gif_reader_close(&second);
    }
    gif_reader_close(&first);
    return same;
}

int main(int argc, char **argv)
{
    return argc == 3 && (same_png(argv[1], argv[2]) || same_gif(argv[1], argv[2])) ? EXIT_SUCCESS
                                                                                   : EXIT_FAILURE;
}
