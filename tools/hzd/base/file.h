/* Reading and writing whole files without ever harming one. */
#ifndef HZD_TOOL_FILE_H
#define HZD_TOOL_FILE_H

#include "base/bytes.h"
#include "base/failure.h"

/** Reads a file, pipe or device of at most `limit` bytes into the empty `content`. */
bool file_read(const char *path, size_t limit, bytes_t *content, failure_t *failure);

/** Fails if `output` (NULL for standard output) is the file `input`, under whatever name. */
bool file_check_distinct(const char *output, const char *input, failure_t *failure);

/**
 * Writes to `path`, or to standard output if that is NULL. A file is replaced whole or not at all,
 * and keeps its permissions and the symbolic links to it. A pipe or device is written directly.
 */
bool file_write(const char *path, const bytes_t *content, failure_t *failure);

#endif
