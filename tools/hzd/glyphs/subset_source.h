/* A subset font as a C source and its header. */
#ifndef HZD_TOOL_GLYPHS_SUBSET_SOURCE_H
#define HZD_TOOL_GLYPHS_SUBSET_SOURCE_H

#include "glyphs/job.h"

/** The source does not include its header, whose name need not be one that C can spell. */
void subset_append_source(const glyphs_job_t *job, const typeface_t *typeface, const bytes_t *font,
                          bytes_t *source);
void subset_append_header(const glyphs_job_t *job, bytes_t *header);

#endif
