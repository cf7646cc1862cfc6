/** @file Text that arrives a byte at a time, from printf() or a UART. */
#ifndef HZD_CURSOR_H
#define HZD_CURSOR_H

#include <hzd/text.h>

#ifdef __cplusplus
extern "C" {
#endif

/** A place to write at, and a character that is not yet whole. */
typedef struct {
    int16_t x, y; /**< Where the next character goes. You may move it. It stops at 32,767. */

    /* The rest is private and may change. */
    hzd_canvas_t *canvas;
    const hzd_style_t *style;
    int16_t margin;
    uint8_t encoding;
    uint8_t held;
    uint8_t bytes[4];
} hzd_cursor_t;

/**
 * Starts at (x, y); '\n' returns to this x. The canvas and the style must outlive the cursor, and
 * changes to the style apply from the next character. Alignment and wrapping do not apply.
 */
void hzd_cursor_init(hzd_cursor_t *cursor, hzd_canvas_t *canvas, const hzd_style_t *style,
                     int16_t x, int16_t y, hzd_encoding_t encoding);

/** Takes one byte, and draws once a character is whole. A zero byte ends a cut-off character. */
void hzd_cursor_put(hzd_cursor_t *cursor, char byte);

#ifdef __cplusplus
}
#endif

#endif
