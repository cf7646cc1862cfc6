/* Compares two PNG files by pixels, because another zlib may pack a picture into other bytes. */
#include <png.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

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

int main(int argc, char **argv)
{
    png_image first;
    png_image second;

    if (argc != 3) {
        return EXIT_FAILURE;
    }
    void *first_pixels = read_pixels(argv[1], &first);
    void *second_pixels = read_pixels(argv[2], &second);
    const bool same = first_pixels && second_pixels && first.width == second.width &&
                      first.height == second.height &&
                      memcmp(first_pixels, second_pixels, PNG_IMAGE_SIZE(first)) == 0;

    free(first_pixels);
    free(second_pixels);
    return same ? EXIT_SUCCESS : EXIT_FAILURE;
}
