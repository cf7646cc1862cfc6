/* The command line of hzd-sim. */
#ifndef HZD_SIM_OPTIONS_H
#define HZD_SIM_OPTIONS_H

#include <limits.h>

#include "simulator.h"

typedef enum {
    ACTION_RUN,
    ACTION_HELP,
    ACTION_VERSION,
} action_t;

typedef struct {
    action_t action;
    simulator_config_t config;
    double seconds;        /**< INFINITY for no limit */
    const char *uart_link; /**< NULL for none */
    const char *saved_rom; /**< NULL for none */
    const char *png;       /**< NULL for none */
    unsigned scale;
    bool marks;
    const char *profiled_function; /**< NULL for a profile of all functions */
    char default_rom[PATH_MAX];
} options_t;

extern const char options_help[];

bool options_parse(options_t *options, int argc, char **argv, problem_t *problem);

#endif
