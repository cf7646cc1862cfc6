#include "glyphs/wanted.h"

#include "base/gb2312.h"
#include "base/path.h"
#include "read/c_literals.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef struct {
    const glyphs_job_t *job;
    typeface_t *typeface;
    wanted_t *wanted;
    const char *origin;       /* the input that is being read */
    const char *first_origin; /* of the first missing character */
    size_t first_line;
    bool seen[CHARACTER_END];
} collector_t;

static bool is_plausible(uint32_t character, void *context)
{
    const collector_t *collector = context;

    /* GB2312 counts too, or a font of few glyphs would make every reading look wrong. */
    return gb2312_code_of(character) != 0 || typeface_has(collector->typeface, character);
}

static bool is_beyond_format(const collector_t *collector, uint32_t character)
{
    return collector->job->subset != SUBSET_NONE && character > UINT16_MAX;
}

static void take(uint32_t typed, size_t line, void *context)
{
    collector_t *collector = context;
    wanted_t *wanted = collector->wanted;
    /* The library draws a tab as a space. */
    const uint32_t character = typed == '\t' ? ' ' : typed;

    if (character == '\n' || character == '\f' || collector->seen[character]) {
        return;
    }
    collector->seen[character] = true;

    const bool is_missing =
        is_beyond_format(collector, character) || !typeface_has(collector->typeface, character);
    if (is_missing && wanted->missing.count == 0) {
        collector->first_origin = collector->origin;
        collector->first_line = line;
    }
    if (is_missing) {
        tally_add(&wanted->missing, character);
    }
    if (!is_missing || collector->job->subset == SUBSET_NONE) {
        wanted->characters[wanted->count++] = character;
    }
}

static void take_text(collector_t *collector, const text_t *text)
{
    size_t line = 1;

    for (size_t i = 0; i < text->count; i++) {
        take(text->characters[i], line, collector);
        line += text->characters[i] == '\n';
    }
}

static void take_all_gb2312(collector_t *collector)
{
    collector->origin = "--all-gb2312";
    for (size_t cell = 0; cell < GB2312_CELLS; cell++) {
        const uint32_t character = gb2312_character_of_cell(cell);

        if (character != 0) {
            take(character, 0, collector);
        }
        if (character != 0 && collector->job->subset != SUBSET_NONE) {
            take(gb2312_twin_of(character), 0, collector);
        }
    }
}

/* An argument is UTF-8 if it can be. A terminal set to GBK gives other bytes. */
static bool take_argument(collector_t *collector, const char *argument, problem_t *problem)
{
    const uint8_t *bytes = (const uint8_t *)argument;
    text_t text;

    collector->origin = "--text";
    if (!text_decode(&text, collector->origin, bytes, strlen(argument),
                     &(text_hints_t){.encoding = TEXT_UTF8}, problem) &&
        !text_decode(&text, collector->origin, bytes, strlen(argument),
                     &(text_hints_t){.encoding = TEXT_GBK}, problem)) {
        return problem_about(problem, collector->origin, "bytes that are neither UTF-8 nor GBK");
    }
    take_text(collector, &text);
    text_free(&text);
    return true;
}

static bool is_read_as_c(const glyphs_job_t *job, const char *path)
{
    static const char *const suffixes[] = {".c",  ".h",   ".cc",  ".cpp", ".cxx",
                                           ".hh", ".hpp", ".inc", ".ino"};
    const char *suffix = path_suffix(path);

    if (job->read_as != READ_AS_USUAL || job->subset == SUBSET_NONE) {
        return job->read_as == READ_AS_C;
    }
    for (size_t i = 0; i < sizeof suffixes / sizeof suffixes[0]; i++) {
        if (strcasecmp(suffix, suffixes[i]) == 0) {
            return true;
        }
    }
    return false;
}

static bool take_file(collector_t *collector, const char *path, problem_t *problem)
{
    const text_hints_t hints = {collector->job->encoding, is_plausible, collector};
    text_t text;

    if (!text_read_file(&text, path, &hints, problem)) {
        return false;
    }
    collector->origin = path;
    if (is_read_as_c(collector->job, path)) {
        c_literals_scan(&text, &(literal_taker_t){take, is_plausible, collector});
    } else {
        take_text(collector, &text);
    }
    text_free(&text);
    return true;
}

static bool take_input(collector_t *collector, input_t input, problem_t *problem)
{
    if (input.kind == INPUT_ALL_GB2312) {
        take_all_gb2312(collector);
        return true;
    }
    return input.kind == INPUT_TEXT ? take_argument(collector, input.value, problem)
                                    : take_file(collector, input.value, problem);
}

static bool report_missing(const collector_t *collector, problem_t *problem)
{
    const tally_t missing = collector->wanted->missing;
    const character_name_t first = character_name(missing.first);
    bytes_t message = {0};

    bytes_print(&message, "%s", collector->first_origin);
    if (collector->first_line != 0) {
        bytes_print(&message, ":%zu", collector->first_line);
    }
    if (is_beyond_format(collector, missing.first)) {
        bytes_print(&message, ": %s is beyond U+FFFF, where the font format ends", first.text);
    } else {
        bytes_print(&message, ": no glyph for %s in %s", first.text,
                    collector->typeface->main.path);
    }
    if (missing.count > 1) {
        bytes_print(&message, " (%zu characters in all)", missing.count);
    }
    problem_set(problem, "%s; use %s or --placeholder", (const char *)message.data,
                missing.first <= '~' ? "--latin" : "another font");
    bytes_free(&message);
    return false;
}

bool wanted_collect(wanted_t *wanted, const glyphs_job_t *job, typeface_t *typeface,
                    problem_t *problem)
{
    collector_t *collector = allocate(1, sizeof *collector);
    bool done = true;

    *wanted = (wanted_t){.characters = allocate(CHARACTER_END, sizeof *wanted->characters)};
    collector->job = job;
    collector->typeface = typeface;
    collector->wanted = wanted;
    for (size_t i = 0; done && i < job->input_count; i++) {
        done = take_input(collector, job->inputs[i], problem);
    }
    if (done && wanted->missing.count > 0 && !job->allows_missing) {
        done = report_missing(collector, problem);
    }
    free(collector);
    return done;
}

void wanted_free(wanted_t *wanted)
{
    free(wanted->characters);
    *wanted = (wanted_t){0};
}
