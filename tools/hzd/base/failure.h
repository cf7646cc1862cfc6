/* Why something could not be done, as one line for the user. */
#ifndef HZD_TOOL_FAILURE_H
#define HZD_TOOL_FAILURE_H

#include <stdbool.h>

typedef struct {
    char text[1024];
} failure_t;

/** Sets the text to "subject: cause", the subject being usually a file. Returns false. */
bool failure_set(failure_t *failure, const char *subject, const char *cause_format, ...)
    __attribute__((format(printf, 3, 4)));

/** Prints the line on standard error. */
void failure_print(const failure_t *failure);

/** Ends the program, for a fault of the system that no caller could mend. */
_Noreturn void fatal(const char *cause);

#endif
