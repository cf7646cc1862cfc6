/* A percentage on standard error, if that is a terminal and the job proves to be long. */
#ifndef HZD_TOOL_PROGRESS_H
#define HZD_TOOL_PROGRESS_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    const char *job;
    size_t steps;
    size_t steps_done;
    int64_t next_report_ms;
    int shown_columns;
} progress_t;

/** `job` is ASCII, such as "Drawing glyphs". */
progress_t progress_start(const char *job, size_t steps);
void progress_step(progress_t *progress);

/** Wipes the line. Call it after a failure too. */
void progress_end(progress_t *progress);

#endif
