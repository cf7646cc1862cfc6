/* Makes an HZK16 of any 16-pixel font. */
#ifndef HZD_TOOL_HZK16_ENCODER_H
#define HZD_TOOL_HZK16_ENCODER_H

#include "base/bytes.h"
#include "problem.h"

/** The characters that a font lacks. */
typedef struct {
    size_t count;
    uint32_t first;
} missing_t;

/**
 * Fills the empty `hzk16`. A file that is one already is copied whole. Any other gives 87 zones,
 * with zeros in the unassigned cells and a hollow box for each `missing` character.
 */
bool hzk16_encode(const char *path, bytes_t *hzk16, missing_t *missing, problem_t *problem);

#endif
