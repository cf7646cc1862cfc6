/* The characters that a job asks for: each once, in order of first appearance. */
#ifndef HZD_TOOL_GLYPHS_WANTED_H
#define HZD_TOOL_GLYPHS_WANTED_H

#include "glyphs/job.h"

typedef struct {
    uint32_t *characters; /* ends with 0 */
    size_t count;
    tally_t missing; /* bare bitmaps keep their places; a subset leaves them out */
} wanted_t;

/** Unless the job allows it, a character without a glyph is a failure. Free `wanted` in any case.
 */
bool wanted_collect(wanted_t *wanted, const glyphs_job_t *job, typeface_t *typeface,
                    problem_t *problem);
void wanted_free(wanted_t *wanted);

#endif
