/* What the bench's sign shows, for CMocka. */
#ifndef HZD_TESTS_WATCH_H
#define HZD_TESTS_WATCH_H

#include "bench.h"
#include "rig.h"

enum {
    CAPACITY = 700
};

/* A set-up function: a new sign of CAPACITY bytes with the rig's font. */
int sign_start(void **state);
#define SIGN_TEST(test) cmocka_unit_test_setup(test, sign_start)

/* After one more tick, the sign has this text at `x` and nothing else. */
void assert_shows(int x, const char *text);

/* The programme was started by the last tick. Each later tick must draw what a twin draws. */
void watch(const programme_t *programme);
void stop_watching(void);

/* For so long, the sign may be late. */
void excuse(uint32_t ms);

#endif
