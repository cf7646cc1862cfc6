#include "read/gzip.h"

#include <ft2build.h>
#include FT_GZIP_H
#include FT_SYSTEM_H

#include <stdlib.h>

enum {
    SMALLEST_GZIP_BYTES = 18
};

static bool is_gzip(const bytes_t *content)
{
    return content->size >= SMALLEST_GZIP_BYTES && content->data[0] == 0x1F &&
           content->data[1] == 0x8B;
}

/* The last four bytes state it. */
static size_t unpacked_size(const bytes_t *content)
{
    size_t size = 0;

    for (size_t back = 1; back <= 4; back++) {
        size = size << 8 | content->data[content->size - back];
    }
    return size;
}

static void *take(FT_Memory memory, long size)
{
    (void)memory;
    return malloc((size_t)size);
}

static void give_back(FT_Memory memory, void *block)
{
    (void)memory;
    free(block);
}

bool gzip_unpack(const char *path, size_t limit, bytes_t *content, problem_t *problem)
{
    if (!is_gzip(content)) {
        return true;
    }
    FT_ULong size = unpacked_size(content);
    if (size > limit) {
        return problem_about(problem, path,
                             "gzip data that is damaged or holds more than %zu bytes", limit);
    }

    struct FT_MemoryRec_ memory = {.alloc = take, .free = give_back};
    bytes_t packed = *content;
    *content = (bytes_t){0};
    const FT_Error error =
        FT_Gzip_Uncompress(&memory, bytes_grow(content, size, 0), &size, packed.data, packed.size);
    bytes_free(&packed);
    return error == FT_Err_Ok || problem_about(problem, path, "gzip data that is damaged");
}
