/* One line that says what went wrong. */
#ifndef HZD_SIM_PROBLEM_H
#define HZD_SIM_PROBLEM_H

#include <stdbool.h>

typedef struct {
    char text[1024];
} problem_t;

/** Words the problem and returns false, so that a caller can `return problem_set(...)`. */
bool problem_set(problem_t *problem, const char *format, ...) __attribute__((format(printf, 2, 3)));

/** The same for "path: what errno says". */
bool problem_from_errno(problem_t *problem, const char *path);

bool problem_out_of_memory(problem_t *problem);

#endif
