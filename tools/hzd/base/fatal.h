#ifndef HZD_TOOL_FATAL_H
#define HZD_TOOL_FATAL_H

/** Ends the program, for a fault of the system that no caller could mend. */
_Noreturn void fatal(const char *cause);

#endif
