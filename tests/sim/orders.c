#include "orders.h"

#include <string.h>

static void keep_edge(uint64_t cycle, unsigned pin, pin_level_t level, void *context)
{
    edges_t *edges = &((outcome_t *)context)->pins[pin];

    if (edges->count < EDGE_LIMIT && (level == PIN_HIGH) != edges->count % 2) {
        edges->at[edges->count++] = cycle;
    }
}

const outcome_t *obey(const order_t *orders)
{
    static outcome_t outcome;
    simulator_t *simulator = open_firmware("orders", (simulator_config_t){0});
    size_t count = 1;

    while (orders[count - 1].address != 0) {
        count++;
    }
    memset(&outcome, 0, sizeof outcome);
    memcpy(variable(simulator, "orders"), orders, count * sizeof *orders);
    simulator_watch_pins(simulator, keep_edge, &outcome);
    simulator_run(simulator, 0.01, NULL, NULL);
    problem_set(&outcome.fault, "%s", simulator_fault(simulator));
    simulator_close(simulator);
    return &outcome;
}

bool was_high(const edges_t *edges, uint64_t cycle)
{
    size_t before = 0;

    while (before < edges->count && edges->at[before] < cycle) {
        before++;
    }
    return before % 2;
}
