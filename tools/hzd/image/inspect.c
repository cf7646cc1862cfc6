#include "image/inspection.h"

#include "image/picture.h"

#include <string.h>

typedef struct {
    const char *name;
    const char *magic;
    bool needs_zero; /* for a magic that a text could start with */
    bool (*inspect)(const inspection_t *file);
} format_t;

static const format_t formats[] = {
    {"BMP", "BM", true, inspect_bmp},
    {"PNG", "\x89PNG\r\n\x1A\n", false, inspect_png},
    {"GIF", "GIF87a", false, inspect_gif},
    {"GIF", "GIF89a", false, inspect_gif},
    {"JPEG", "\xFF\xD8\xFF", false, inspect_jpeg},
};

enum {
    /* The high bytes of a BMP's header size. */
    ZERO_AT = 15,
    ZERO_BYTES = 3
};

static bool matches(const format_t *format, const bytes_t *content)
{
    const size_t magic_bytes = strlen(format->magic);

    return content->size >= (format->needs_zero ? ZERO_AT + ZERO_BYTES : magic_bytes) &&
           memcmp(content->data, format->magic, magic_bytes) == 0 &&
           (!format->needs_zero || memcmp(content->data + ZERO_AT, "\0\0", ZERO_BYTES) == 0);
}

static const format_t *format_of(const bytes_t *content)
{
    for (size_t i = 0; i < sizeof formats / sizeof formats[0]; i++) {
        if (matches(&formats[i], content)) {
            return &formats[i];
        }
    }
    return NULL;
}

bool is_picture_file(const bytes_t *content)
{
    return format_of(content) != NULL;
}

bool picture_inspect(const char *path, const bytes_t *content, picture_facts_t *facts,
                     problem_t *problem)
{
    const format_t *format = format_of(content);

    if (format == NULL) {
        return problem_about(problem, path,
                             content->size == 0 ? "the file is empty"
                                                : "not a BMP, PNG, GIF or JPEG picture");
    }
    *facts = (picture_facts_t){.format = format->name};
    return format->inspect(&(inspection_t){path, content->data, content->size, facts, problem});
}

bool inspection_need(const inspection_t *file, uint64_t at, uint64_t count)
{
    return at + count <= file->size || inspection_cut_off(file);
}

bool inspection_take_size(const inspection_t *file, uint64_t width, uint64_t height)
{
    file->facts->width = (size_t)width;
    file->facts->height = (size_t)height;
    return picture_check_size(file->path, width, height, file->problem);
}

bool inspection_cut_off(const inspection_t *file)
{
    return problem_about(file->problem, file->path, "the %s is cut off after %zu bytes",
                         file->facts->format, file->size);
}

bool inspection_damaged(const inspection_t *file, const char *cause)
{
    return problem_about(file->problem, file->path, "the %s is damaged: %s", file->facts->format,
                         cause);
}
