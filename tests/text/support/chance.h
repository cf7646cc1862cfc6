/* Repeatable random choices. */
#ifndef HZD_TEXT_TESTS_CHANCE_H
#define HZD_TEXT_TESTS_CHANCE_H

#include <stdbool.h>
#include <stdint.h>

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof *(array)))
#define ANY_OF(array)   ((array)[between(0, COUNT_OF(array) - 1)])

/* Starts a case. A picture that differs names the seed. */
void seed_chance(int seed);
int chance_seed(void);

/* Both ends are included. */
int between(int least, int most);
bool one_in(int count);

#endif
