/* What the simulator's tests share. */
#ifndef SIM_TEST_SUPPORT_H
#define SIM_TEST_SUPPORT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "simulator.h"

#define SPAN_LIMIT 256

typedef struct {
    mark_t marks[SPAN_LIMIT];
    size_t count;
} spans_t;

/** Loads sim-<name>.elf, or fails the test. */
simulator_t *open_firmware(const char *name, simulator_config_t config);

/** Fails the test unless the firmware ends by itself, and without a fault. */
spans_t run_to_halt(simulator_t *simulator);

/** Loads, runs to the halt and closes. */
spans_t spans_of(const char *name, simulator_config_t config);

/** Fails the test if there is no such variable. */
uint8_t *variable(simulator_t *simulator, const char *name);

#endif
