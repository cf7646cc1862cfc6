#include "base/progress.h"

#include "base/monotonic.h"

#include <stdio.h>
#include <unistd.h>

enum {
    FIRST_REPORT_MS = 500,
    REPORT_PERIOD_MS = 100
};

progress_t progress_start(const char *job, size_t steps)
{
    return (progress_t){
        .job = job,
        .steps = steps,
        .next_report_ms = isatty(STDERR_FILENO) ? monotonic_ms() + FIRST_REPORT_MS : INT64_MAX,
    };
}

void progress_step(progress_t *progress)
{
    progress->steps_done++;
    if (progress->steps_done < progress->steps && monotonic_ms() >= progress->next_report_ms) {
        progress->shown_columns = fprintf(stderr, "\r%s: %zu%%", progress->job,
                                          progress->steps_done * 100 / progress->steps);
        progress->next_report_ms = monotonic_ms() + REPORT_PERIOD_MS;
    }
}

void progress_end(progress_t *progress)
{
    if (progress->shown_columns > 0) {
        fprintf(stderr, "\r%*s\r", progress->shown_columns, "");
        progress->shown_columns = 0;
    }
}
