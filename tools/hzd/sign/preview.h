/* A job played by the library's own sign code, into a GIF or a window. */
#ifndef HZD_TOOL_PREVIEW_H
#define HZD_TOOL_PREVIEW_H

#include "sign/sign_job.h"

enum {
    PREVIEW_LIMIT_SECONDS = 600
};

command_status_t preview_run(const sign_job_t *job, const sign_font_t *font, problem_t *problem);

#endif
