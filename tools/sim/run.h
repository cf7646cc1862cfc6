/* A run as hzd-sim makes it: open to signals and, with a terminal, in real time. */
#ifndef HZD_SIM_RUN_H
#define HZD_SIM_RUN_H

#include "simulator.h"
#include "terminal.h"

typedef struct {
    double seconds;               /**< the limit on simulated time; may be INFINITY */
    terminal_t *terminal;         /**< may be NULL */
    simulator_on_mark_t *on_mark; /**< may be NULL */
    void *context;
} run_t;

/** From now on SIGINT and SIGTERM end the run as its time limit would, and not the program. */
void run_catch_signals(void);

simulator_end_t run_to_end(simulator_t *simulator, const run_t *run);

/** The simulated time since power-up. */
double run_seconds(const simulator_t *simulator);

#endif
