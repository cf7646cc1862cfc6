/* What one run of `hzd menu` is to do. */
#ifndef HZD_TOOL_MENU_JOB_H
#define HZD_TOOL_MENU_JOB_H

#include "menu/target.h"

#define MENU_COMMAND "hzd menu"

enum {
    FORMAT_UNSTATED,
    FORMAT_OUTLINE,
    FORMAT_BIN,
    FORMAT_HEX,
    FORMAT_C,
    FORMAT_PNG,
    FORMAT_CHARACTERS
};

typedef struct {
    const char *input;
    int encoding; /* a text_encoding_t */
    menu_target_t target;
    int format;
    const char *output; /* NULL for standard output */
    const char *name;   /* in C; NULL for the usual one */
    int is_in_eeprom;
    int page; /* to draw, from 1; 0 for all */
} menu_job_t;

bool menu_job_run(const menu_job_t *job, problem_t *problem);

#endif
