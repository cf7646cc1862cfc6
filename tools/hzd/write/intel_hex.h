/* Intel HEX, as chip programmers and avrdude read it. */
#ifndef HZD_TOOL_INTEL_HEX_H
#define HZD_TOOL_INTEL_HEX_H

#include "base/bytes.h"

/** Appends a whole file that puts `data` at address 0. */
void intel_hex_append(bytes_t *file, const uint8_t *data, size_t size);

#endif
