/* What must hold for any bytes that are given as a playlist. */
#ifndef HZD_TESTS_PLAYABLE_H
#define HZD_TESTS_PLAYABLE_H

#include "base/bytes.h"

/**
 * Gives NULL if they are refused with the file's name, which leaves `programme` empty, or compile
 * to a programme that a 160x16 sign takes. No image or font file that they name is opened.
 */
const char *playable_fault(const uint8_t *data, size_t size, bytes_t *programme);

#endif
