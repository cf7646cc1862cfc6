/* The simulator's calls that can fail, failing the test instead. */
#ifndef HZD_TESTS_SIMULATED_H
#define HZD_TESTS_SIMULATED_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "simulator.h"

static inline simulator_t *open_simulator(const simulator_config_t *config)
{
    problem_t problem;
    simulator_t *opened = simulator_open(config, &problem);

    if (opened == NULL) {
        fail_msg("%s", problem.text);
    }
    return opened;
}

static inline uint8_t *variable(simulator_t *running, const char *name)
{
    uint8_t *bytes = simulator_variable(running, name, NULL);

    if (bytes == NULL) {
        fail_msg("the firmware has no variable %s", name);
    }
    return bytes;
}

static inline uint8_t *sized_variable(simulator_t *running, const char *name, size_t size)
{
    size_t found = 0;
    uint8_t *bytes = simulator_variable(running, name, &found);

    if (bytes == NULL || found != size) {
        fail_msg("the firmware has no variable %s of %zu bytes", name, size);
    }
    return bytes;
}

#endif
