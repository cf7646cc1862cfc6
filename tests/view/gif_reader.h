/* Plays a GIF whose frames are opaque and are laid one over another. */
#ifndef TESTS_GIF_READER_H
#define TESTS_GIF_READER_H

#include <gif_lib.h>
#include <stdbool.h>
#include <stdint.h>

typedef struct {
    GifFileType *file;
    int frames; /**< read so far */
    unsigned width;
    unsigned height;
    uint8_t *pixels; /**< the whole screen, as places in the palette */
    uint64_t start_ms;
    unsigned delay_ms;
} gif_reader_t;

/** A failure leaves nothing to close. */
bool gif_reader_open(gif_reader_t *gif, const char *path);
void gif_reader_close(gif_reader_t *gif);

/** False at the end, or at a frame of another kind. */
bool gif_reader_next(gif_reader_t *gif);

#endif
