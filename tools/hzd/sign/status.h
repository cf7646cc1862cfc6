/* Asking signs about themselves. */
#ifndef HZD_TOOL_STATUS_H
#define HZD_TOOL_STATUS_H

#include "base/options.h"
#include "sign/addresses.h"
#include "sign/remote.h"

/** The words for an hzd_arrow_t, in its order. */
extern const choice_t arrow_choices[];

/** Prints the registers as they were last read. */
void status_print(const remote_t *remote);

/** Prints a line for each of the addresses that answers, and fails if none does. */
command_status_t status_scan(line_t *line, const addresses_t *addresses, problem_t *problem);

#endif
