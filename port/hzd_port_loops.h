/*
 * The optional part of the port contract: hot loops that a port may supply in assembly, and what
 * they take. Each draws exactly what its portable twin in lib/panel does. This header may change
 * between releases.
 */
#ifndef HZD_PORT_LOOPS_H
#define HZD_PORT_LOOPS_H

#include <hzd_port.h>
#include <hzd_port_layout.h>

struct hzd_canvas;

typedef struct hzd_box hzd_box_t;

enum {
    HZD_BLIT_MOST_STRIDE = 128
};

/* One-bit pixels in RAM, leftmost in the high bit. */
typedef struct {
    hzd_box_t box;
    const uint8_t *bits; /* May be NULL, with a stride of 0, if ink and paper are the same. */
    uint8_t stride;      /* Bytes from row to row. 0 repeats one row. */
    uint8_t skip;        /* Bits of each row's first byte that lie left of the box: 0 to 7. */
    hzd_colour_t ink, paper;
} hzd_blit_t;

/* A path that steps along its major axis at every pixel: part of a line or of a circle. */
typedef struct {
    int16_t x, y;
    const uint8_t *turns; /* A bit for each step, high bit first: also step on the minor axis. */
    uint8_t pixels;
    uint8_t heading; /* HZD_HEADING_... bits */
    hzd_colour_t colour;
} hzd_trace_t;

/* Pixels one above another, by their heights. The colour is not an XOR one. */
typedef struct {
    uint8_t low, high;
    hzd_colour_t colour;
} hzd_run_t;

typedef struct {
    int16_t x, base;             /* Where height 0 is. */
    const hzd_run_t *runs, *end; /* From 1 to 85 of them. */
} hzd_column_t;

/* With HZD_PORT_HAS_LOOPS: the YD2502 and its shadow, in page 0. The twins are in packer.c. */
void hzd_loop_pixel(const struct hzd_canvas *canvas, int16_t x, int16_t y, hzd_colour_t colour);
void hzd_loop_fill(const struct hzd_canvas *canvas, const hzd_box_t *box, hzd_colour_t colour);
void hzd_loop_blit(const struct hzd_canvas *canvas, const hzd_blit_t *blit);
void hzd_loop_trace(const struct hzd_canvas *canvas, const hzd_trace_t *trace);
void hzd_loop_cells(const struct hzd_canvas *canvas, uint16_t offset, const uint8_t *bytes,
                    uint8_t count);
/* The same, with the bytes taken from another row of the shadow. */
void hzd_loop_move(const struct hzd_canvas *canvas, uint16_t offset, uint16_t from, uint8_t count);
/* Its twin is in column.c. */
void hzd_loop_column(const struct hzd_canvas *canvas, const hzd_column_t *column);

/* How a blit's row falls on the bytes of a panel that packs a row, leftmost dot in the high bit. */
typedef struct {
    uint8_t last; /* The number of the last panel byte; the one that holds the box's left is 0. */
    uint8_t first_mask, last_mask;
    uint8_t last_source; /* The same for the blit's own bytes, past which nothing may be read. */
    uint8_t lag;         /* 1 if panel byte n starts in the blit's byte n - 1. */
    uint8_t factor;      /* The shift to the left, as a power of two: the AVR multiplies faster. */
} hzd_row_shape_t;

/* What an ink and a paper do to a byte of dots. Each field is 0x00 or 0xFF. */
typedef struct {
    uint8_t ink_keeps, ink_flips;
    uint8_t paper_keeps, paper_flips;
} hzd_mix_t;

/* Rows of bits in RAM, and what is to be drawn on them. */
typedef struct {
    uint8_t *to;
    const uint8_t *from;
    int16_t to_step, from_step; /* Bytes from one row to the next. */
    uint8_t count;              /* Of rows: at least 1. */
    hzd_row_shape_t shape;
    hzd_mix_t mix; /* Of colours that a panel's `blit` takes. */
} hzd_bit_rows_t;

/* With HZD_PORT_HAS_BIT_LOOPS: a frame buffer. The twins are in bit_rows.c. */

/* Goes along each row from the left, so the source may be the same row, further right. */
void hzd_blit_rows(const hzd_bit_rows_t *rows);

/* Draws the ink all over. `from` and what `shape` says of it are not used. */
void hzd_fill_rows(const hzd_bit_rows_t *rows);

/*
 * Move the dots of each row by one. The row's bytes, up to `shape.last`, hold the source as well;
 * only dots inside the masks change. `from`, `mix` and the rest of `shape` are not used.
 * A port without these moves rows by hzd_blit_rows().
 */
void hzd_nudge_rows_left(const hzd_bit_rows_t *rows);
void hzd_nudge_rows_right(const hzd_bit_rows_t *rows);

#endif
