/* The parts of a path. Each result points into it. */
#ifndef HZD_TOOL_PATH_H
#define HZD_TOOL_PATH_H

const char *path_file_name(const char *path);

/** Gives such as ".c", or the path's empty end. */
const char *path_suffix(const char *path);

#endif
