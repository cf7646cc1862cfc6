/* Why something could not be done, as one line for the user. */
#ifndef HZD_COMMON_PROBLEM_H
#define HZD_COMMON_PROBLEM_H

#include <stdbool.h>

typedef struct {
    char text[1024];
} problem_t;

/** Words the problem and returns false, so that a caller can `return problem_set(...)`. */
bool problem_set(problem_t *problem, const char *format, ...) __attribute__((format(printf, 2, 3)));

/** The same for "subject: cause", the subject being usually a file. */
bool problem_about(problem_t *problem, const char *subject, const char *cause_format, ...)
    __attribute__((format(printf, 3, 4)));

bool problem_out_of_memory(problem_t *problem);

#endif
