#include "base/failure.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

bool failure_set(failure_t *failure, const char *subject, const char *cause_format, ...)
{
    /* However long the subject is, half of the line is left for the cause. */
    const int subject_limit = (int)sizeof failure->text / 2;
    const size_t used =
        (size_t)snprintf(failure->text, sizeof failure->text, "%.*s: ", subject_limit, subject);
    va_list arguments;

    va_start(arguments, cause_format);
    vsnprintf(failure->text + used, sizeof failure->text - used, cause_format, arguments);
    va_end(arguments);

    /* A file's name may hold a line end. */
    for (char *at = failure->text; *at != '\0'; at++) {
        if (iscntrl((unsigned char)*at)) {
            *at = '?';
        }
    }
    return false;
}

void failure_print(const failure_t *failure)
{
    fprintf(stderr, "%s\n", failure->text);
}

void fatal(const char *cause)
{
    fprintf(stderr, "hzd: %s\n", cause);
    exit(EXIT_FAILURE);
}
