/* From the arguments of `hzd sign` to a job. */
#ifndef HZD_TOOL_SIGN_OPTIONS_H
#define HZD_TOOL_SIGN_OPTIONS_H

#include "sign/sign_job.h"

typedef struct {
    sign_job_t job; /* complete, unless one of the two below is set */
    bool wants_help, wants_effects;

    given_t given;
    int last_key; /* if that option had no value */
    bool clears;
    const char *programme_option; /* one that was given, and means nothing without a programme */
    const char *preview_option;   /* the same without a preview */
} sign_options_t;

/** Free the job's playlist in any case. */
bool sign_options_parse(sign_options_t *options, int argc, char **argv, problem_t *problem);

#endif
