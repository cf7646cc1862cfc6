/* What avr/performer.c and the tests that run it agree on. */
#ifndef HZD_TESTS_CONFORMANCE_PERFORMER_H
#define HZD_TESTS_CONFORMANCE_PERFORMER_H

#include "property/operation.h"

enum {
    PERFORMER_BUFFER_BYTES = 1024,
    PERFORMER_ROLL = CALL_END, /* One more call: a panel_t's `roll`, by the first point's y. */
    PERFORMER_SHOW             /* And for a sign: it returns once the scan has taken the frame. */
};

#endif
