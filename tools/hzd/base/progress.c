#include "base/progress.h"

#include <stdio.h>
#include <time.h>
#include <unistd.h>

enum {
    FIRST_REPORT_MS = 500,
    REPORT_PERIOD_MS = 100
};

static int64_t now_ms(void)
{
    struct timespec now;

    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

progress_t progress_start(const char *job, size_t steps)
{
    return (progress_t){
        .job = job,
        .steps = steps,
        .next_report_ms = isatty(STDERR_FILENO) ? now_ms() + FIRST_REPORT_MS : INT64_MAX,
    };
}

void progress_step(progress_t *progress)
{
    progress->steps_done++;
    if (progress->steps_done < progress->steps && now_ms() >= progress->next_report_ms) {
        progress->shown_columns = fprintf(stderr, "\r%s: %zu%%", progress->job,
                                          progress->steps_done * 100 / progress->steps);
        progress->next_report_ms = now_ms() + REPORT_PERIOD_MS;
    }
}

void progress_end(progress_t *progress)
{
    if (progress->shown_columns > 0) {
        fprintf(stderr, "\r%*s\r", progress->shown_columns, "");
        progress->shown_columns = 0;
    }
}
