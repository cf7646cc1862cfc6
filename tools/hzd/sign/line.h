/* Modbus requests on a line that may echo, lose or garble them. */
#ifndef HZD_TOOL_LINE_H
#define HZD_TOOL_LINE_H

#include "sign/serial_port.h"

typedef enum {
    LINE_DONE,
    LINE_SILENT,
    LINE_GARBLED, /* something was heard, but no sound answer */
    LINE_REFUSED, /* with `exception` */
    LINE_BROKEN   /* the port has failed, with `error` */
} line_result_t;

typedef struct {
    serial_settings_t serial;
    int timeout_ms; /* for an answer to start */
    int retries;
} line_settings_t;

typedef struct {
    line_settings_t settings;
    serial_port_t port;
    bool echoes;
    bool is_echo_known; /* after a sound answer, until a garbled one */
    int exception;
    int error;
    unsigned repeats; /* of requests that got no sound answer */
} line_t;

bool line_open(line_t *line, const line_settings_t *settings, problem_t *problem);
void line_close(line_t *line);

/** These repeat a request until it is answered, and wait out "busy". A broadcast goes once. */
line_result_t line_read(line_t *line, int address, int first, int count, uint16_t *values);
line_result_t line_write(line_t *line, int address, int first, int count, const uint16_t *values);

/** One read, which is repeated only if something was heard. */
line_result_t line_probe(line_t *line, int address, int first, int count, uint16_t *values);

#endif
