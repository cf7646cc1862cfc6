/*
 * Unpacking of gzipped fonts. FreeType can read them itself, but with no limit on their size, and
 * from the start again for every step backward.
 */
#ifndef HZD_TOOL_GZIP_H
#define HZD_TOOL_GZIP_H

#include "base/bytes.h"
#include "problem.h"

/** Replaces gzipped `content` with the at most `limit` bytes that it holds. Leaves any other. */
bool gzip_unpack(const char *path, size_t limit, bytes_t *content, problem_t *problem);

#endif
