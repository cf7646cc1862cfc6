/* A font that holds just the wanted characters, and must fit its memory. */
#ifndef HZD_TOOL_GLYPHS_SUBSET_H
#define HZD_TOOL_GLYPHS_SUBSET_H

#include "glyphs/job.h"

/** Fills `font` in the Font format of docs/formats.md. */
bool subset_encode(const glyphs_job_t *job, typeface_t *typeface, const wanted_t *wanted,
                   bytes_t *font, problem_t *problem);

#endif
