#include "glyphs/subset.h"

#include "font/font_format.h"

/* The ATmega128's own, and the largest ROM that the library addresses. */
static const size_t memory_bytes[] = {
    [SUBSET_FLASH] = 128 * 1024,
    [SUBSET_EEPROM] = 4 * 1024,
    [SUBSET_ROM] = 512 * 1024,
};

bool subset_encode(const glyphs_job_t *job, typeface_t *typeface, const wanted_t *wanted,
                   bytes_t *font, problem_t *problem)
{
    const font_request_t request = {.characters = wanted->characters,
                                    .runs = job->runs,
                                    .layout = job->layout,
                                    .proportional = job->is_proportional};
    const size_t limit =
        job->limit_bytes != 0 ? (size_t)job->limit_bytes : memory_bytes[job->subset];

    if (typeface->main.height < HZD_FONT_LEAST_HEIGHT) {
        return problem_about(problem, typeface->main.path,
                             "the library needs a font at least %d pixels high",
                             HZD_FONT_LEAST_HEIGHT);
    }
    if (!font_encode_from(typeface, &request, font, problem)) {
        return false;
    }
    return font->size <= limit ||
           problem_about(problem, GLYPHS_COMMAND,
                         "the subset does not fit: its %zu characters take %zu bytes, %zu more "
                         "than the limit of %zu",
                         wanted->count, font->size, font->size - limit, limit);
}
