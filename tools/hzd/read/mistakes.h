/* The mistakes in one file, gathered so that a single run shows them all. */
#ifndef HZD_TOOL_MISTAKES_H
#define HZD_TOOL_MISTAKES_H

#include "problem.h"

#include <stddef.h>

enum {
    MISTAKES_SHOWN = 20
};

/** Starts as {.path = ...}. It keeps the earliest mistakes, in the order of their lines. */
typedef struct {
    const char *path;
    size_t count;
    struct {
        size_t line;
        char cause[320];
    } earliest[MISTAKES_SHOWN];
} mistakes_t;

/** Returns false, so that a caller can `return mistake(...)`. Line 0 is left unsaid. */
bool mistake(mistakes_t *mistakes, size_t line, const char *cause_format, ...)
    __attribute__((format(printf, 3, 4)));

/** Fails if there are any. The last line becomes the problem; the rest go to standard error. */
bool mistakes_check(const mistakes_t *mistakes, problem_t *problem);

/** Sends them all to standard error, for those that are only warnings. */
void mistakes_print(const mistakes_t *mistakes);

#endif
