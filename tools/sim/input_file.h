/* Reads a whole file. */
#ifndef HZD_SIM_INPUT_FILE_H
#define HZD_SIM_INPUT_FILE_H

#include <stddef.h>
#include <stdint.h>

#include "problem.h"

/** Returns the bytes for the caller to free, or NULL. More than `size_limit` is a problem. */
uint8_t *input_file_read(const char *path, size_t size_limit, size_t *size, problem_t *problem);

#endif
