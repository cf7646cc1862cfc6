/* The layout of a stored font, shared with the tool that writes it. See docs/formats.md. */
#ifndef HZD_FONT_FORMAT_H
#define HZD_FONT_FORMAT_H

#define HZD_FONT_MAGIC "HZDF"

enum {
    HZD_FONT_VERSION = 1,
    HZD_FONT_LEAST_HEIGHT = 4,
    HZD_FONT_MOST_HEIGHT = 127,

    HZD_FONT_VERSION_AT = 4,
    HZD_FONT_HEIGHT_AT = 5,
    HZD_FONT_ASCENT_AT = 6,
    HZD_FONT_LAYOUT_AT = 7,
    HZD_FONT_UNICODE_RUNS_AT = 8,
    HZD_FONT_GB2312_RUNS_AT = 10,
    HZD_FONT_SIZE_AT = 12,
    HZD_FONT_HEADER_BYTES = 16,

    HZD_RUN_COUNT_AT = 2,
    HZD_RUN_WIDTH_AT = 3,
    HZD_RUN_OFFSET_AT = 4,
    HZD_RUN_BYTES = 8
};

typedef enum {
    HZD_LAYOUT_ROWS,
    HZD_LAYOUT_ROWS_LSB,
    HZD_LAYOUT_PAGES
} hzd_layout_t;

#endif
