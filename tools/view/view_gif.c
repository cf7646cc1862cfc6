#include "view_gif.h"

#include <gif_lib.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "file.h"

/* A GIF counts time in ticks of 10 ms. */
#define MS_PER_TICK    10U
#define SHORTEST_TICKS (VIEW_GIF_SHORTEST_MS / MS_PER_TICK)
#define LONGEST_TICKS  UINT16_MAX

/* The right and bottom edges are outside. */
typedef struct {
    unsigned left;
    unsigned top;
    unsigned right;
    unsigned bottom;
} region_t;

struct view_gif {
    view_t view;
    GifFileType *encoder;
    FILE *stream; /* into `bytes` */
    char *bytes;
    size_t size;
    size_t limit_bytes;
    bool has_picture;
    bool has_frame;
    bool cut_short;
    bool failed;
    uint64_t waiting_since; /* in ticks */
    uint8_t *waiting;       /* the picture whose delay is not yet known */
    uint8_t *stored;        /* what the frames so far leave on the screen */
    uint8_t *line;
};

static int take_bytes(GifFileType *encoder, const GifByteType *bytes, int count)
{
    const view_gif_t *gif = encoder->UserData;

    return (int)fwrite(bytes, 1, (size_t)count, gif->stream);
}

static bool put_screen(const view_gif_t *gif)
{
    const view_t *view = &gif->view;
    const int bits = GifBitSize((int)view->colour_count);
    GifColorType colours[VIEW_COLOUR_LIMIT] = {0};
    const ColorMapObject palette = {
        .ColorCount = 1 << bits, .BitsPerPixel = bits, .Colors = colours};

    for (unsigned i = 0; i < view->colour_count; i++) {
        colours[i] =
            (GifColorType){view->palette[i].red, view->palette[i].green, view->palette[i].blue};
    }
    EGifSetGifVersion(gif->encoder, true);
    return EGifPutScreenDesc(gif->encoder, (int)(view->width * view->scale),
                             (int)(view->height * view->scale), 8, 0, &palette) == GIF_OK;
}

static bool put_endless_loop(GifFileType *encoder)
{
    static const char name[] = "NETSCAPE2.0";
    static const uint8_t for_ever[] = {1, 0, 0};

    return EGifPutExtensionLeader(encoder, APPLICATION_EXT_FUNC_CODE) == GIF_OK &&
           EGifPutExtensionBlock(encoder, sizeof name - 1, name) == GIF_OK &&
           EGifPutExtensionBlock(encoder, sizeof for_ever, for_ever) == GIF_OK &&
           EGifPutExtensionTrailer(encoder) == GIF_OK;
}

/* A frame cannot be empty, so with no change this is one pixel. */
static region_t changed_region(const view_gif_t *gif)
{
    const view_t *view = &gif->view;
    region_t region = {view->width, view->height, 0, 0};

    for (unsigned y = 0, i = 0; y < view->height; y++) {
        for (unsigned x = 0; x < view->width; x++, i++) {
            if (!gif->has_frame || gif->waiting[i] != gif->stored[i]) {
                region.left = x < region.left ? x : region.left;
                region.top = y < region.top ? y : region.top;
                region.right = x < region.right ? region.right : x + 1;
                region.bottom = y + 1;
            }
        }
    }
    return region.right > 0 ? region : (region_t){0, 0, 1, 1};
}

static bool put_delay(GifFileType *encoder, unsigned ticks)
{
    const GraphicsControlBlock control = {.DisposalMode = DISPOSE_DO_NOT,
                                          .DelayTime = (int)ticks,
                                          .TransparentColor = NO_TRANSPARENT_COLOR};
    GifByteType bytes[4];
    const size_t size = EGifGCBToExtension(&control, bytes);

    return EGifPutExtension(encoder, GRAPHICS_EXT_FUNC_CODE, (int)size, bytes) == GIF_OK;
}

static bool put_region(const view_gif_t *gif, region_t region)
{
    const unsigned scale = gif->view.scale;
    const unsigned width = (region.right - region.left) * scale;
    const unsigned height = (region.bottom - region.top) * scale;
    bool good =
        EGifPutImageDesc(gif->encoder, (int)(region.left * scale), (int)(region.top * scale),
                         (int)width, (int)height, false, NULL) == GIF_OK;

    for (unsigned y = 0; good && y < height; y++) {
        for (unsigned x = 0; x < width; x++) {
            gif->line[x] = view_colour_at(&gif->view, gif->waiting, region.left * scale + x,
                                          region.top * scale + y);
        }
        good = EGifPutLine(gif->encoder, gif->line, (int)width) == GIF_OK;
    }
    return good;
}

/* A delay that one frame cannot state is shared among several. */
static void store_waiting(view_gif_t *gif, uint64_t ticks)
{
    for (uint64_t frames = (ticks + LONGEST_TICKS - 1) / LONGEST_TICKS; frames > 0; frames--) {
        const unsigned share = (unsigned)(ticks / frames);

        gif->failed = gif->failed || !put_delay(gif->encoder, share) ||
                      !put_region(gif, changed_region(gif)) || fflush(gif->stream) != 0;
        memcpy(gif->stored, gif->waiting, view_pixel_count(&gif->view));
        gif->has_frame = true;
        ticks -= share;
    }
}

static bool finish_encoding(view_gif_t *gif)
{
    int error;
    const bool finished = gif->encoder && EGifCloseFile(gif->encoder, &error) == GIF_OK;

    gif->encoder = NULL;
    return finished && fflush(gif->stream) == 0 && !ferror(gif->stream);
}

static bool start_encoding(view_gif_t *gif)
{
    int error;

    gif->waiting = malloc(view_pixel_count(&gif->view));
    gif->stored = malloc(view_pixel_count(&gif->view));
    gif->line = calloc(gif->view.width, gif->view.scale);
    gif->stream = open_memstream(&gif->bytes, &gif->size);
    if (gif->waiting && gif->stored && gif->line && gif->stream) {
        gif->encoder = EGifOpen(gif, take_bytes, &error);
    }
    return gif->encoder && put_screen(gif) && put_endless_loop(gif->encoder);
}

view_gif_t *view_gif_open(const view_t *view, size_t limit_bytes, problem_t *problem)
{
    view_gif_t *gif = malloc(sizeof *gif);

    if (gif) {
        *gif = (view_gif_t){.view = *view, .limit_bytes = limit_bytes};
        if (start_encoding(gif)) {
            return gif;
        }
    }
    view_gif_close(gif);
    problem_out_of_memory(problem);
    return NULL;
}

void view_gif_close(view_gif_t *gif)
{
    if (!gif) {
        return;
    }
    finish_encoding(gif);
    if (gif->stream) {
        fclose(gif->stream);
    }
    free(gif->bytes);
    free(gif->line);
    free(gif->stored);
    free(gif->waiting);
    free(gif);
}

void view_gif_add(view_gif_t *gif, const uint8_t *pixels, uint64_t now_ms)
{
    const size_t count = view_pixel_count(&gif->view);
    const uint64_t now = now_ms / MS_PER_TICK;

    if (!gif->has_picture) {
        gif->has_picture = true;
        gif->waiting_since = now;
    } else if (gif->cut_short || memcmp(pixels, gif->waiting, count) == 0) {
        return;
    } else if (gif->size >= gif->limit_bytes) {
        gif->cut_short = true;
        return;
    } else if (now >= gif->waiting_since + SHORTEST_TICKS) {
        store_waiting(gif, now - gif->waiting_since);
        gif->waiting_since = now;
    }
    memcpy(gif->waiting, pixels, count);
}

bool view_gif_is_cut_short(const view_gif_t *gif)
{
    return gif->cut_short;
}

bool view_gif_save(view_gif_t *gif, const char *path, uint64_t end_ms, problem_t *problem)
{
    const uint64_t end = end_ms / MS_PER_TICK;
    const bool lasts = !gif->cut_short && end >= gif->waiting_since + SHORTEST_TICKS;

    store_waiting(gif, lasts ? end - gif->waiting_since : SHORTEST_TICKS);
    if (!finish_encoding(gif) || gif->failed) {
        return problem_out_of_memory(problem);
    }
    return file_write(path, gif->bytes, gif->size, problem);
}
