/* Bare bitmaps, one after another, as C, binary, hex digits or text art. */
#ifndef HZD_TOOL_GLYPHS_BITMAPS_H
#define HZD_TOOL_GLYPHS_BITMAPS_H

#include "glyphs/job.h"

/** Fills `file` with the job's whole output. */
bool bitmaps_encode(const glyphs_job_t *job, typeface_t *typeface, const wanted_t *wanted,
                    bytes_t *file, problem_t *problem);

#endif
