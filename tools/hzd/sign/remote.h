/* The registers of a sign on the line, with each failure put in words and given its exit status. */
#ifndef HZD_TOOL_REMOTE_H
#define HZD_TOOL_REMOTE_H

#include "commands.h"
#include "sign/line.h"
#include "sign/register_map.h"

typedef struct {
    line_t *line;
    int address;
    uint16_t registers[HZD_REGISTER_SECOND + 1]; /* as they were last read */
    command_status_t status;                     /* of the last failure */
    problem_t *problem;
} remote_t;

static inline bool remote_is_broadcast(const remote_t *remote)
{
    return remote->address == MODBUS_BROADCAST_ADDRESS;
}

/** Reads all of `registers`, and fails unless the device is a sign. */
bool remote_refresh(remote_t *remote);

/** `what` is for the message: "refused WHAT". */
bool remote_write(remote_t *remote, const char *what, int first, int count, const uint16_t *values);

/** Gives whether the result is LINE_DONE, and words it if it is not. */
bool remote_check(remote_t *remote, const char *what, line_result_t result);

/** Words "sign 3: CAUSE" and returns false. */
bool remote_fail(remote_t *remote, command_status_t status, const char *cause_format, ...)
    __attribute__((format(printf, 3, 4)));

/** Prints "sign 3: NEWS" to standard output. */
void remote_tell(const remote_t *remote, const char *news_format, ...)
    __attribute__((format(printf, 2, 3)));

#endif
