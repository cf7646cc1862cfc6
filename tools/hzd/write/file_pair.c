#include "write/file_pair.h"

#include "file.h"

#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

static bool write_one(const char *path, const bytes_t *content, problem_t *problem)
{
    return file_write(path, content->data, content->size, problem);
}

/* With its time too, or make would take it to be up to date. */
static void put_back(const char *path, const bytes_t *content, const struct stat *status)
{
    const struct timespec times[] = {status->st_atim, status->st_mtim};
    problem_t ignored;

    if (write_one(path, content, &ignored)) {
        utimensat(AT_FDCWD, path, times, 0);
    }
}

/* A symbolic link that led nowhere stays, and does so again. */
static void remove_new(const char *path)
{
    char *target = realpath(path, NULL);

    if (target != NULL) {
        unlink(target);
    }
    free(target);
}

bool file_pair_write(output_file_t first, output_file_t second, problem_t *problem)
{
    struct stat status;
    const bool existed = stat(first.path, &status) == 0;
    const bool was_file = existed && S_ISREG(status.st_mode);
    bytes_t old = {0};
    const bool has_changed = (!was_file || bytes_read_file(&old, first.path, SIZE_MAX, problem)) &&
                             write_one(first.path, first.content, problem);
    const bool done = has_changed && file_check_distinct(second.path, first.path, problem) &&
                      write_one(second.path, second.content, problem);

    if (has_changed && !done && was_file) {
        put_back(first.path, &old, &status);
    } else if (has_changed && !done && !existed) {
        remove_new(first.path);
    }
    bytes_free(&old);
    return done;
}
