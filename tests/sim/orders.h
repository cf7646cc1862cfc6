/* Sets the MCU's registers through firmware/orders.S, and records what its pins do then. */
#ifndef SIM_TEST_ORDERS_H
#define SIM_TEST_ORDERS_H

#include "support.h"

#define EDGE_LIMIT 40

typedef struct {
    uint8_t address; /**< in data space */
    uint8_t value;
    uint8_t pause; /**< in 3 cycles; with none, the next store comes 14 cycles after this one */
} order_t;

/** A pin's first changes, in cycles. It starts low, so the even ones are rises. */
typedef struct {
    uint64_t at[EDGE_LIMIT];
    size_t count;
} edges_t;

typedef struct {
    edges_t pins[PORTS_PINS];
    problem_t fault;
} outcome_t;

#define OBEY(...) obey((const order_t[]){__VA_ARGS__, {0}})

/** Runs for 10 ms. The result is good until the next call. */
const outcome_t *obey(const order_t *orders);

/** Whether the pin is high just before `cycle`. */
bool was_high(const edges_t *edges, uint64_t cycle);

#endif
