/* Prints the size of the PNG on standard input, and the first pixels of its top row as RRGGBB. */
#include <png.h>
#include <stdio.h>
#include <stdlib.h>

#define PIXELS_SHOWN 4

int main(void)
{
    png_image image = {.version = PNG_IMAGE_VERSION};

    if (!png_image_begin_read_from_stdio(&image, stdin) || image.width < PIXELS_SHOWN) {
        return EXIT_FAILURE;
    }
    image.format = PNG_FORMAT_RGB;
    png_color *pixels = calloc((size_t)image.width * image.height, sizeof *pixels);
    const int complete = pixels && png_image_finish_read(&image, NULL, pixels, 0, NULL);

    if (complete) {
        printf("%ux%u", image.width, image.height);
        for (int x = 0; x < PIXELS_SHOWN; x++) {
            printf(" %02x%02x%02x", pixels[x].red, pixels[x].green, pixels[x].blue);
        }
        putchar('\n');
    }
    free(pixels);
    return complete ? EXIT_SUCCESS : EXIT_FAILURE;
}
