/* Strings of hanzi, Latin words, punctuation, control characters and malformed bytes. */
#ifndef HZD_TESTS_RANDOM_TEXT_H
#define HZD_TESTS_RANDOM_TEXT_H

#include "models/noise.h"
#include "property/operation.h"

/* Fills the zeroed `bytes` of an operation, in its encoding. */
void random_text(noise_t *dice, operation_t *op);

#endif
