#include "output_file.h"

#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

static bool same_file(const struct stat *a, const struct stat *b)
{
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

static bool is_standard_output(const struct stat *file)
{
    struct stat output;

    return fstat(STDOUT_FILENO, &output) == 0 && same_file(file, &output);
}

static bool write_and_close(FILE *file, const void *bytes, size_t size)
{
    if (!file) {
        return false;
    }
    const bool written = fwrite(bytes, 1, size, file) == size;
    return fclose(file) == 0 && written;
}

static bool replace(const char *path, const void *bytes, size_t size)
{
    char temporary[PATH_MAX];

    if (snprintf(temporary, sizeof temporary, "%s.%ld.tmp", path, (long)getpid()) >= PATH_MAX) {
        errno = ENAMETOOLONG;
        return false;
    }
    FILE *file = fopen(temporary, "wbx");
    if (!file) {
        return false;
    }
    if (write_and_close(file, bytes, size) && rename(temporary, path) == 0) {
        return true;
    }
    const int cause = errno;
    remove(temporary);
    errno = cause;
    return false;
}

/* Leaves the cause of a failure in errno. */
static bool store(const char *path, const void *bytes, size_t size)
{
    struct stat existing;
    char behind_links[PATH_MAX];

    if (stat(path, &existing) != 0) {
        return replace(path, bytes, size);
    }
    if (is_standard_output(&existing)) {
        return fwrite(bytes, 1, size, stdout) == size && fflush(stdout) == 0;
    }
    if (!S_ISREG(existing.st_mode)) {
        return write_and_close(fopen(path, "wb"), bytes, size);
    }
    return access(path, W_OK) == 0 && realpath(path, behind_links) &&
           replace(behind_links, bytes, size);
}

bool output_file_spares(const char *path, const char *input, problem_t *problem)
{
    struct stat written;
    struct stat read;

    if (path && input && stat(path, &written) == 0 && stat(input, &read) == 0 &&
        same_file(&written, &read)) {
        return problem_set(problem, "%s: would overwrite the input %s", path, input);
    }
    return true;
}

bool output_file_write(const char *path, const void *bytes, size_t size, problem_t *problem)
{
    return store(path, bytes, size) || problem_from_errno(problem, path);
}
