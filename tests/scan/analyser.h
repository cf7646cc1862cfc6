/*
 * A logic analyser on a sign's pins. It knows the data sheets' rules for shifting and latching, and
 * shares nothing with the simulator's models of the chips.
 */
#ifndef HZD_TESTS_SCAN_ANALYSER_H
#define HZD_TESTS_SCAN_ANALYSER_H

#include "simulator.h"

enum {
    LINES = 16,
    MOST_LINE_BYTES = 40,
    MOST_PULSES = 4096
};

typedef struct {
    unsigned driver, width;
    unsigned enable, latch, address; /* pins, and the lowest of the four */
    bool enable_high;
} probes_t;

/* One lighting of a line. Times are in cycles. */
typedef struct {
    uint8_t address;
    uint8_t bytes[MOST_LINE_BYTES]; /* as sent, the first bit highest; or ports A and C */
    uint64_t settled;               /* since the address or the data last changed */
    uint64_t start, length;
} pulse_t;

typedef struct {
    probes_t probes;
    pin_set_t high;
    bool is_lit;
    uint8_t shifted[MOST_LINE_BYTES], latched[MOST_LINE_BYTES];
    uint64_t changed_at, clocked_at, latched_at;
    pulse_t pulse;

    /* Since the start. */
    unsigned changes_while_lit, clocks_while_latch_high;
    uint64_t shortest_clock, shortest_latch;

    /* Since `count` was last set to 0. */
    pulse_t pulses[MOST_PULSES];
    unsigned count;
} analyser_t;

void analyser_attach(analyser_t *analyser, simulator_t *simulator, probes_t probes);

#endif
