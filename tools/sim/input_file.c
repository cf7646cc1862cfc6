#include "input_file.h"

#include <stdio.h>
#include <stdlib.h>

/* A pipe does not tell its size, so ask for one byte too many and see if it comes. */
static uint8_t *read_stream(FILE *file, const char *path, size_t size_limit, size_t *size,
                            problem_t *problem)
{
    uint8_t *bytes = malloc(size_limit + 1);

    if (!bytes) {
        problem_out_of_memory(problem);
        return NULL;
    }
    *size = fread(bytes, 1, size_limit + 1, file);
    if (ferror(file)) {
        problem_from_errno(problem, path);
    } else if (*size > size_limit) {
        problem_set(problem, "%s: too large: the limit is %zu bytes", path, size_limit);
    } else {
        return bytes;
    }
    free(bytes);
    return NULL;
}

uint8_t *input_file_read(const char *path, size_t size_limit, size_t *size, problem_t *problem)
{
    FILE *file = fopen(path, "rb");

    if (!file) {
        problem_from_errno(problem, path);
        return NULL;
    }
    uint8_t *bytes = read_stream(file, path, size_limit, size, problem);
    fclose(file);
    return bytes;
}
