/* Two files that belong together, such as a source and its header. */
#ifndef HZD_TOOL_FILE_PAIR_H
#define HZD_TOOL_FILE_PAIR_H

#include "base/bytes.h"

typedef struct {
    const char *path;
    const bytes_t *content;
} output_file_t;

/** Writes both or neither: if the second fails, the first is put back as it was. */
bool file_pair_write(output_file_t first, output_file_t second, problem_t *problem);

#endif
