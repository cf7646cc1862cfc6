/* Prints the frames of a preview at scale 1 as hzd-sim --frames does, without the first line. */
#include "gif_reader.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv)
{
    gif_reader_t gif;

    if (argc != 2 || !gif_reader_open(&gif, argv[1])) {
        return EXIT_FAILURE;
    }
    while (gif_reader_next(&gif)) {
        unsigned dots = 0;

        printf("%" PRIu64 "\t", gif.start_ms);
        for (unsigned i = 0; i < gif.width * gif.height; i++) {
            dots = dots << 1 | (gif.pixels[i] != 0);
            if (i % 8 == 7) {
                printf("%02X", dots & UINT8_MAX);
            }
        }
        putchar('\n');
    }
    gif_reader_close(&gif);
    return EXIT_SUCCESS;
}
