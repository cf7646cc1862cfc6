/* What one run of `hzd glyphs` is to do. */
#ifndef HZD_TOOL_GLYPHS_JOB_H
#define HZD_TOOL_GLYPHS_JOB_H

#include "encode/font_encoder.h"
#include "encode/scan.h"
#include "read/text_file.h"

#define GLYPHS_COMMAND "hzd glyphs"

typedef enum {
    INPUT_FILE,
    INPUT_TEXT,
    INPUT_ALL_GB2312
} input_kind_t;

typedef struct {
    input_kind_t kind;
    const char *value; /* the path or the text */
} input_t;

typedef enum {
    READ_AS_USUAL, /* for a subset, C if the name says so; else text */
    READ_AS_TEXT,
    READ_AS_C
} read_as_t;

typedef enum {
    FORMAT_NONE,
    FORMAT_C,
    FORMAT_BIN,
    FORMAT_HEX,
    FORMAT_ART
} glyphs_format_t;

typedef enum {
    SUBSET_NONE,
    SUBSET_FLASH,
    SUBSET_EEPROM,
    SUBSET_ROM
} subset_memory_t;

typedef struct {
    typeface_choice_t typeface; /* a NULL path stands for a packaged font */
    input_t *inputs;
    size_t input_count;
    text_encoding_t encoding;
    read_as_t read_as;
    bool allows_missing;

    glyphs_format_t format;
    const char *output; /* NULL for standard output */
    const char *name;   /* in C; NULL for the usual one */
    scan_t scan;        /* for bare bitmaps */

    subset_memory_t subset;
    font_layout_t layout;
    font_runs_t runs;
    int limit_bytes; /* 0 for the memory's size */
} glyphs_job_t;

/** Warnings go to standard error. */
bool glyphs_job_run(const glyphs_job_t *job, problem_t *problem);

#endif
