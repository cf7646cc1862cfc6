/* What the inspectors of the four picture formats share. */
#ifndef HZD_TOOL_INSPECTION_H
#define HZD_TOOL_INSPECTION_H

#include "image/inspect.h"

typedef struct {
    const char *path;
    const uint8_t *data;
    size_t size;
    picture_facts_t *facts;
    problem_t *problem;
} inspection_t;

bool inspect_bmp(const inspection_t *file);
bool inspect_gif(const inspection_t *file);
bool inspect_jpeg(const inspection_t *file);
bool inspect_png(const inspection_t *file);

/** Fails, as a file that is cut off, unless there are `count` bytes from `at` on. */
bool inspection_need(const inspection_t *file, uint64_t at, uint64_t count);

/** Notes the picture's size, if that is within the limits. */
bool inspection_take_size(const inspection_t *file, uint64_t width, uint64_t height);

/** These word the problem and return false. */
bool inspection_cut_off(const inspection_t *file);
bool inspection_damaged(const inspection_t *file, const char *cause);

#endif
