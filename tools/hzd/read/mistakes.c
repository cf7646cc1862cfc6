#include "read/mistakes.h"

#include <stdarg.h>
#include <stdio.h>

static size_t kept_count(const mistakes_t *mistakes)
{
    return mistakes->count < MISTAKES_SHOWN ? mistakes->count : MISTAKES_SHOWN;
}

bool mistake(mistakes_t *mistakes, size_t line, const char *cause_format, ...)
{
    size_t place = kept_count(mistakes);

    for (; place > 0 && mistakes->earliest[place - 1].line > line; place--) {
        if (place < MISTAKES_SHOWN) {
            mistakes->earliest[place] = mistakes->earliest[place - 1];
        }
    }
    if (place < MISTAKES_SHOWN) {
        va_list arguments;

        mistakes->earliest[place].line = line;
        va_start(arguments, cause_format);
        vsnprintf(mistakes->earliest[place].cause, sizeof mistakes->earliest[place].cause,
                  cause_format, arguments);
        va_end(arguments);
    }
    mistakes->count++;
    return false;
}

bool mistakes_check(const mistakes_t *mistakes, problem_t *problem)
{
    for (size_t i = 0; i < kept_count(mistakes); i++) {
        if (mistakes->earliest[i].line == 0) {
            problem_about(problem, mistakes->path, "%s", mistakes->earliest[i].cause);
        } else {
            problem_set(problem, "%s:%zu: %s", mistakes->path, mistakes->earliest[i].line,
                        mistakes->earliest[i].cause);
        }
        if (i + 1 < mistakes->count) {
            fprintf(stderr, "%s\n", problem->text);
        }
    }
    if (mistakes->count > MISTAKES_SHOWN) {
        problem_about(problem, mistakes->path, "and %zu more", mistakes->count - MISTAKES_SHOWN);
    }
    return mistakes->count == 0;
}

void mistakes_print(const mistakes_t *mistakes)
{
    problem_t last;

    if (!mistakes_check(mistakes, &last)) {
        fprintf(stderr, "%s\n", last.text);
    }
}
