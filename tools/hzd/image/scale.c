/*
 * Each new pixel is the mean of the area that it covers, so no thin line is skipped. The sums are
 * whole numbers, which makes the result the same on every machine.
 */
#include "image/scale.h"

/* Lengths along an axis are in units of which an old pixel has `new_count` and a new `old_count`.
 */
typedef struct {
    size_t start, end;  /* of the new pixel */
    size_t old_length;  /* of each old pixel */
    size_t first, last; /* the old pixels that it touches */
} cover_t;

static cover_t cover_of(size_t new_index, size_t old_count, size_t new_count)
{
    const size_t start = new_index * old_count;
    const size_t end = start + old_count;

    return (cover_t){start, end, new_count, start / new_count, (end - 1) / new_count};
}

static uint64_t overlap(const cover_t *cover, size_t old_index)
{
    const size_t start = old_index * cover->old_length;
    const size_t end = start + cover->old_length;

    return (end < cover->end ? end : cover->end) - (start > cover->start ? start : cover->start);
}

static uint64_t divide_rounded(uint64_t dividend, uint64_t divisor)
{
    return (dividend + divisor / 2) / divisor;
}

static pixel_t mean_of(const picture_t *old, const cover_t *columns, const cover_t *rows)
{
    uint64_t sums[CHANNEL_COUNT] = {0};
    pixel_t mean = {.opacity = FULL_LEVEL};

    for (size_t y = rows->first; y <= rows->last; y++) {
        for (size_t x = columns->first; x <= columns->last; x++) {
            const uint64_t area = overlap(rows, y) * overlap(columns, x);

            for (size_t channel = 0; channel < CHANNEL_COUNT; channel++) {
                sums[channel] += area * picture_row(old, y)[x].colour.level[channel];
            }
        }
    }
    for (size_t channel = 0; channel < CHANNEL_COUNT; channel++) {
        mean.colour.level[channel] =
            (uint8_t)divide_rounded(sums[channel], old->width * old->height);
    }
    return mean;
}

static void resize(picture_t *picture, size_t width, size_t height)
{
    const picture_t resized = picture_create(width, height);

    for (size_t y = 0; y < height; y++) {
        const cover_t rows = cover_of(y, picture->height, height);

        for (size_t x = 0; x < width; x++) {
            const cover_t columns = cover_of(x, picture->width, width);

            picture_row(&resized, y)[x] = mean_of(picture, &columns, &rows);
        }
    }
    picture_free(picture);
    *picture = resized;
}

static size_t in_proportion(size_t side, size_t new_other, size_t old_other)
{
    const size_t scaled = (size_t)divide_rounded(side * new_other, old_other);

    return scaled > 0 ? scaled : 1;
}

bool picture_fit(const char *path, picture_t *picture, size_t box_width, size_t box_height,
                 problem_t *problem)
{
    if (box_width == 0 && box_height == 0) {
        return true;
    }
    const bool width_binds = box_height == 0 || (box_width != 0 && box_width * picture->height <=
                                                                       box_height * picture->width);
    const size_t width =
        width_binds ? box_width : in_proportion(picture->width, box_height, picture->height);
    const size_t height =
        width_binds ? in_proportion(picture->height, box_width, picture->width) : box_height;

    if (!picture_check_size(path, width, height, problem)) {
        return false;
    }
    resize(picture, width, height);
    return true;
}
