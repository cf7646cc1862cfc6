/* Writes the Unicode map of docs/formats.md. */
#ifndef HZD_TOOL_UNICODE_MAP_H
#define HZD_TOOL_UNICODE_MAP_H

#include "base/bytes.h"

/** Fills the empty `map`. */
void unicode_map_encode(bytes_t *map);

#endif
