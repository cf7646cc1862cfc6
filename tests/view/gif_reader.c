#include "gif_reader.h"

#include <stdlib.h>
#include <string.h>

#define MS_PER_TICK 10U

bool gif_reader_open(gif_reader_t *gif, const char *path)
{
    int error;

    *gif = (gif_reader_t){.file = DGifOpenFileName(path, &error)};
    if (gif->file && DGifSlurp(gif->file) == GIF_OK) {
        gif->width = (unsigned)gif->file->SWidth;
        gif->height = (unsigned)gif->file->SHeight;
        gif->pixels = calloc(gif->width, gif->height);
    }
    if (!gif->pixels) {
        gif_reader_close(gif);
        return false;
    }
    return true;
}

void gif_reader_close(gif_reader_t *gif)
{
    int error;

    DGifCloseFile(gif->file, &error);
    free(gif->pixels);
}

bool gif_reader_next(gif_reader_t *gif)
{
    GraphicsControlBlock control;

    if (DGifSavedExtensionToGCB(gif->file, gif->frames, &control) != GIF_OK ||
        control.DisposalMode != DISPOSE_DO_NOT ||
        control.TransparentColor != NO_TRANSPARENT_COLOR) {
        return false;
    }
    const SavedImage *frame = &gif->file->SavedImages[gif->frames++];
    const GifImageDesc *area = &frame->ImageDesc;

    for (int y = 0; y < area->Height; y++) {
        memcpy(&gif->pixels[(area->Top + y) * gif->file->SWidth + area->Left],
               &frame->RasterBits[(ptrdiff_t)y * area->Width], (size_t)area->Width);
    }
    gif->start_ms += gif->delay_ms;
    gif->delay_ms = (unsigned)control.DelayTime * MS_PER_TICK;
    return true;
}
