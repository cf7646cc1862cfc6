/* One call of the library as plain data, laid out alike on the host and on the AVR. */
#ifndef HZD_TESTS_OPERATION_H
#define HZD_TESTS_OPERATION_H

#include <hzd/hzd.h>

/* Each is named after the function that it calls. None is 0, so it can number a simulator mark. */
typedef enum {
    CALL_SET_CLIP = 1,
    CALL_RESET_CLIP,
    CALL_GET_CLIP,
    CALL_SET_ORIGIN,
    CALL_GET_ORIGIN,
    CALL_PIXEL,
    CALL_GET_PIXEL,
    CALL_CLEAR,
    CALL_RECT,
    CALL_FILL_RECT,
    CALL_ROUND_RECT,
    CALL_FILL_ROUND_RECT,
    CALL_LINE,
    CALL_DASHED_LINE,
    CALL_THICK_LINE,
    CALL_POLYLINE,
    CALL_POLYGON,
    CALL_TRIANGLE,
    CALL_FILL_TRIANGLE,
    CALL_CIRCLE,
    CALL_FILL_CIRCLE,
    CALL_ELLIPSE,
    CALL_FILL_ELLIPSE,
    CALL_ARC,
    CALL_BITMAP,
    CALL_IMAGE,
    CALL_COPY_AREA,
    CALL_SCROLL,
    CALL_SAVE_AREA,
    CALL_RESTORE_AREA,
    CALL_OFFSCREEN_INIT,
    CALL_OFFSCREEN_SHOW,
    CALL_TEXT,
    CALL_TEXT_GB2312,
    CALL_TEXT_AT,
    CALL_TEXT_BOX,
    CALL_TEXT_WIDTH,
    CALL_TEXT_HEIGHT,
    CALL_NUMBER,
    CALL_CURSOR_PUT,
    CALL_SRAM_WRITE,
    CALL_SRAM_TEST,
    CALL_ROM_FONT_OPEN,
    CALL_ROM_FONT_OPEN_NAMED,
    CALL_YD2502_INIT,
    CALL_YD2502_DISPLAY,
    CALL_YD2502_REPAINT,
    CALL_END
} call_t;

typedef enum {
    ON_SCREEN,
    OFF_SCREEN,
    CANVASES
} canvas_choice_t;

typedef enum {
    IN_RAM,   /* the operation's own bytes */
    IN_FLASH, /* flash_sample */
    IN_ROM,
    IN_SRAM
} memory_choice_t;

/* "A_THEN_B" falls back from A to B. */
typedef enum {
    FONT_HZK16,
    FONT_LATIN12,
    FONT_LATIN16P_THEN_HZK16,
    FONT_LATIN24_THEN_HZK16,
    FONT_HZK16_THEN_LATIN12,
    FONTS
} font_choice_t;

enum {
    OPERATION_POINTS = 5,
    OPERATION_BYTES = 128
};

/* A call reads the fields that it needs. They go from wide to narrow, so there is no padding. */
typedef struct {
    uint32_t address; /* within `memory` */
    int32_t value;
    hzd_point_t point[OPERATION_POINTS];
    hzd_rect_t area; /* also an image's place and size */
    int16_t radius, radius_y;
    int16_t start, sweep;
    uint16_t count; /* of points, or of bytes */
    uint16_t flags;
    uint8_t call, canvas, memory, font;
    hzd_colour_t colour, paper;
    uint8_t dash, gap, width;
    uint8_t depth, page, on;
    uint8_t encoding, scale, line_gap, decimals;
    uint8_t bytes[OPERATION_BYTES];
} operation_t;

/* What a call returns, in the order of its fields, and then zeros. */
typedef struct {
    int16_t value[4];
} answer_t;

#endif
