#include "problem.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

bool problem_set(problem_t *problem, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    /* NOLINTNEXTLINE(clang-analyzer-valist.Uninitialized): clang-tidy 14 misses the va_start */
    vsnprintf(problem->text, sizeof problem->text, format, arguments);
    va_end(arguments);
    return false;
}

bool problem_from_errno(problem_t *problem, const char *path)
{
    return problem_set(problem, "%s: %s", path, strerror(errno));
}

bool problem_out_of_memory(problem_t *problem)
{
    return problem_set(problem, "out of memory");
}
