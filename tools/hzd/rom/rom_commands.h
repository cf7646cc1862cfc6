/* The two halves of `hzd rom`. */
#ifndef HZD_TOOL_ROM_COMMANDS_H
#define HZD_TOOL_ROM_COMMANDS_H

#include "commands.h"

#define ROM_COMMAND "hzd rom"

extern const char rom_help[];

command_status_t rom_build_command(int argc, char **argv, problem_t *problem);

/** For list, verify and preview, which is argv[0]. */
bool is_rom_examination(const char *word);
command_status_t rom_examine_command(int argc, char **argv, problem_t *problem);

#endif
