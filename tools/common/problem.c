#include "problem.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>

static void write_from(problem_t *problem, size_t start, const char *format, va_list arguments)
{
    vsnprintf(problem->text + start, sizeof problem->text - start, format, arguments);

    /* A file's name may hold a line end. */
    for (char *at = problem->text; *at != '\0'; at++) {
        if (iscntrl((unsigned char)*at)) {
            *at = '?';
        }
    }
}

bool problem_set(problem_t *problem, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    write_from(problem, 0, format, arguments);
    va_end(arguments);
    return false;
}

bool problem_about(problem_t *problem, const char *subject, const char *cause_format, ...)
{
    /* However long the subject is, half of the line is left for the cause. */
    const int subject_limit = (int)sizeof problem->text / 2;
    const int used =
        snprintf(problem->text, sizeof problem->text, "%.*s: ", subject_limit, subject);
    va_list arguments;

    va_start(arguments, cause_format);
    write_from(problem, (size_t)used, cause_format, arguments);
    va_end(arguments);
    return false;
}

bool problem_out_of_memory(problem_t *problem)
{
    return problem_set(problem, "out of memory");
}
