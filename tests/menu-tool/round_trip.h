/* What must hold for any bytes that are given as a menu file. */
#ifndef HZD_TESTS_ROUND_TRIP_H
#define HZD_TESTS_ROUND_TRIP_H

#include "base/bytes.h"

/*
 * Fills the empty `listing` if the file is accepted. Gives NULL if it is refused, or if the library
 * opens the result and the listing compiles to the same. Otherwise it says what is wrong.
 */
const char *round_trip_fault(const uint8_t *data, size_t size, bytes_t *listing);

#endif
