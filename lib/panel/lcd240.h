/*
 * What the controllers of 240x128 panels share: display RAM is rows of 30 bytes behind an address
 * that steps by itself. A controller moves runs of bytes, and lcd240.c draws with them.
 */
#ifndef HZD_LCD240_H
#define HZD_LCD240_H

#include "panel/mono.h"

enum {
    HZD_LCD240_WIDTH = 240,
    HZD_LCD240_HEIGHT = 128,
    HZD_LCD240_ROW_BYTES = HZD_LCD240_WIDTH / 8,

    /* Polls of a busy controller before giving up. Each takes a quarter of a microsecond or more. */
    HZD_LCD240_MOST_POLLS = 4096
};

/* Bytes have the leftmost dot in the high bit, and a count is never 0. */
typedef struct {
    hzd_mono_panel_t panel;
    /* Gives zeros if the controller has failed. */
    void (*read)(uint16_t address, uint8_t *to, uint8_t count);
    /* Writes each byte XOR `flips`. A NULL `from` is all zeros. */
    void (*write)(uint16_t address, const uint8_t *from, uint8_t count, uint8_t flips);
    /* Makes one byte (old & keeps) ^ flips. */
    void (*change)(uint16_t address, uint8_t keeps, uint8_t flips);
} hzd_lcd240_t;

void hzd_lcd240_pixel(const hzd_canvas_t *canvas, int16_t x, int16_t y, hzd_colour_t colour);
void hzd_lcd240_blit(const hzd_canvas_t *canvas, const hzd_blit_t *blit);
void hzd_lcd240_trace(const hzd_canvas_t *canvas, const hzd_trace_t *trace);
void hzd_lcd240_read(const hzd_canvas_t *canvas, const hzd_box_t *box, uint8_t *bits,
                     uint8_t stride);

#define HZD_LCD240_PANEL                                                                           \
    {                                                                                              \
        .draws = {hzd_lcd240_pixel, hzd_fill_by_blit, hzd_lcd240_blit, hzd_lcd240_trace},          \
        .read = hzd_lcd240_read                                                                    \
    }

/* Claims RS, /CS and /RESET, and resets the controller. Its strobes must be at rest already. */
void hzd_lcd240_reset(void);

/* Sets the canvas up and clears it. False if display RAM does not hold what is written to it. */
bool hzd_lcd240_start(hzd_canvas_t *screen, const hzd_lcd240_t *lcd);

#endif
