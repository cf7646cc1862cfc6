/* Writes the Font format of docs/formats.md. */
#ifndef HZD_TOOL_FONT_ENCODER_H
#define HZD_TOOL_FONT_ENCODER_H

#include "base/bytes.h"
#include "problem.h"
#include "read/typeface.h"

/** The run lists to write. What has no GB2312 code, such as ASCII, is always listed by Unicode. */
typedef enum {
    FONT_RUNS_UNICODE,
    FONT_RUNS_GB2312,
    FONT_RUNS_BOTH
} font_runs_t;

/** The values are those of the format. */
typedef enum {
    FONT_LAYOUT_ROWS,
    FONT_LAYOUT_ROWS_LSB,
    FONT_LAYOUT_PAGES
} font_layout_t;

typedef struct {
    const char *path;           /* an HZK, or a font that FreeType reads */
    int height;                 /* in pixels */
    const uint32_t *characters; /* such as U"温度25": ends with 0, may repeat, may be NULL */
    bool all_gb2312;            /* adds the 7,445 characters, with both readings of two of them */
    font_runs_t runs;
    bool proportional; /* see proportional.h */
    font_layout_t layout;
    bool adds_latin; /* ASCII that the file lacks comes from a packaged font */
} font_request_t;

/** Fills the empty `font`. A character that the file lacks is a failure, which leaves it empty. */
bool font_encode(const font_request_t *request, bytes_t *font, problem_t *problem);

/** The same from a typeface that is open, whatever the request says of files and height. */
bool font_encode_from(typeface_t *typeface, const font_request_t *request, bytes_t *font,
                      problem_t *problem);

#endif
