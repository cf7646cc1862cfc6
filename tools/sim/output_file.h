/* Writes a file whole, or leaves what was there. */
#ifndef HZD_SIM_OUTPUT_FILE_H
#define HZD_SIM_OUTPUT_FILE_H

#include <stddef.h>

#include "problem.h"

/** False if `path` is the file `input` under any name. A NULL for either is no file. */
bool output_file_spares(const char *path, const char *input, problem_t *problem);

/** A device, a pipe or standard output cannot be replaced, and is written directly. */
bool output_file_write(const char *path, const void *bytes, size_t size, problem_t *problem);

#endif
