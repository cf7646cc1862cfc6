/* The subcommands. Each gets its own name as argv[0], and says why if it does not succeed. */
#ifndef HZD_TOOL_COMMANDS_H
#define HZD_TOOL_COMMANDS_H

#include "problem.h"

/** The values are the program's exit statuses. */
typedef enum {
    COMMAND_DONE = 0,
    COMMAND_FAILED = 1,
    COMMAND_MISUSED = 2,

    /* Only from `hzd sign`. */
    COMMAND_NO_ANSWER = 3,
    COMMAND_REFUSED = 4,
    COMMAND_TOO_LONG = 5
} command_status_t;

command_status_t glyphs_command(int argc, char **argv, problem_t *problem);
command_status_t image_command(int argc, char **argv, problem_t *problem);
command_status_t menu_command(int argc, char **argv, problem_t *problem);
command_status_t rom_command(int argc, char **argv, problem_t *problem);
command_status_t sign_command(int argc, char **argv, problem_t *problem);

#endif
