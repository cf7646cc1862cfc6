/* What one run of `hzd sign` is to do. */
#ifndef HZD_TOOL_SIGN_JOB_H
#define HZD_TOOL_SIGN_JOB_H

#include "sign/addresses.h"
#include "sign/compile.h"
#include "sign/upload.h"

#include <hzd/clock.h>

#define SIGN_COMMAND "hzd sign"

enum {
    SIGN_UNSTATED = INT16_MIN - 1
};

typedef struct {
    line_settings_t line;
    addresses_t addresses;

    bool has_programme;
    const char *playlist_path;
    int encoding; /* of that file */
    playlist_t playlist;
    look_t look;
    const char *rom;
    sign_size_t size; /* for a preview or a broadcast, where no sign can be asked */
    upload_options_t upload;
    bool skips_saving_wait;

    bool sets_clock;
    hzd_datetime_t time;                              /* not set, for the PC's */
    int brightness, floor, arrow, level, new_address; /* each may be SIGN_UNSTATED */
    bool wants_status, wants_scan;

    bool wants_preview;
    bool has_gif;
    const char *gif; /* NULL for standard output */
    int seconds;     /* or 0 */
    int scale;
} sign_job_t;

command_status_t sign_job_run(sign_job_t *job, problem_t *problem);

#endif
