/*
 * Drawing on a 240x128 panel. A controller's driver includes this and defines the calls below. They
 * are inlined, so that each byte is worked out while the controller is busy with the last.
 */
#ifndef HZD_LCD240_DRAWING_H
#define HZD_LCD240_DRAWING_H

#include "panel/lcd240.h"
#include "panel/row_shape.h"

/*
 * A run of `count` bytes, never 0, with the leftmost dot in the high bit. Once the controller has
 * failed, these return at once and reads give 0.
 */
static void begin_reading(uint16_t address, uint8_t count);
static HZD_INLINE uint8_t read_next(void);
static HZD_INLINE void end_reading(void);
static void begin_writing(uint16_t address, uint8_t count);
static HZD_INLINE void write_next(uint8_t byte);
static HZD_INLINE void end_writing(void);

/* Makes one byte (old & keeps) ^ flips. */
static void change(uint16_t address, uint8_t keeps, uint8_t flips);

enum {
    PIECE_BYTES = HZD_LCD240_ROW_BYTES / 3 /* Of a row, held on the stack. */
};

static HZD_INLINE uint16_t address_of(int16_t x, int16_t y)
{
    return (uint16_t)((uint16_t)((uint8_t)y * HZD_LCD240_ROW_BYTES) + (uint8_t)((uint8_t)x / 8));
}

static HZD_INLINE uint8_t mask_of(int16_t x)
{
    uint8_t mask = x & 2 ? 0x20 : 0x80;

    if (x & 1) {
        mask >>= 1;
    }
    return x & 4 ? mask >> 4 : mask;
}

static HZD_INLINE void paint(uint16_t address, uint8_t mask, hzd_colour_t colour)
{
    change(address, hzd_is_xor(colour) ? 0xFF : (uint8_t)~mask, hzd_is_on(colour) ? mask : 0);
}

static void draw_pixel(const hzd_canvas_t *canvas, int16_t x, int16_t y, hzd_colour_t colour)
{
    if (hzd_is_on_panel(canvas, x, y)) {
        paint(address_of(x, y), mask_of(x), colour);
    }
}

/* The dots of a path that share a byte are painted together. */
static void draw_trace(const hzd_canvas_t *canvas, const hzd_trace_t *trace)
{
    const uint8_t heading = trace->heading;
    const bool steep = heading & HZD_HEADING_STEEP;
    const int8_t step_y = heading & HZD_HEADING_UP ? -HZD_LCD240_ROW_BYTES : HZD_LCD240_ROW_BYTES;
    uint16_t address = address_of(trace->x, trace->y);
    uint8_t dot = mask_of(trace->x);
    uint8_t dots = dot;
    uint8_t turns = 0;

    (void)canvas;
    for (uint8_t step = 0; (uint8_t)(step + 1) != trace->pixels; step++) {
        int8_t move = 0;

        turns = step % 8 == 0 ? trace->turns[step / 8] : (uint8_t)(turns << 1);
        if (!steep || (turns & 0x80)) {
            dot = heading & HZD_HEADING_LEFT ? (uint8_t)(dot << 1) : dot >> 1;
            if (dot == 0) {
                dot = heading & HZD_HEADING_LEFT ? 0x01 : 0x80;
                move = heading & HZD_HEADING_LEFT ? -1 : 1;
            }
        }
        if (steep || (turns & 0x80)) {
            move = (int8_t)(move + step_y);
        }
        if (move != 0) {
            paint(address, dots, trace->colour);
            address = (uint16_t)((int16_t)address + move);
            dots = 0;
        }
        dots |= dot;
    }
    paint(address, dots, trace->colour);
}

static HZD_NOINLINE void write_run(uint16_t address, const uint8_t *from, uint8_t count,
                                   uint8_t flips)
{
    begin_writing(address, count);
    do {
        write_next(from != NULL ? *from++ ^ flips : flips);
    } while (--count != 0);
    end_writing();
}

static HZD_NOINLINE void read_run(uint16_t address, uint8_t *to, uint8_t count)
{
    begin_reading(address, count);
    do {
        *to++ = read_next();
    } while (--count != 0);
    end_reading();
}

static HZD_INLINE uint8_t rows_of(const hzd_blit_t *blit)
{
    return (uint8_t)(blit->box.bottom - blit->box.top + 1);
}

/* For XOR and transparent colours: every byte is read, and a piece that has changed is written. */
static HZD_NOINLINE void mix_box(const hzd_blit_t *blit)
{
    const hzd_mix_t mix = hzd_mix_of(blit->ink, blit->paper);
    const uint8_t *bits = blit->bits;
    uint16_t address = address_of(blit->box.left, blit->box.top);
    uint8_t piece[PIECE_BYTES];
    hzd_row_shape_t shape;

    hzd_row_shape(&shape, blit);
    for (uint8_t rows = rows_of(blit); rows != 0; rows--, address += HZD_LCD240_ROW_BYTES) {
        uint8_t mask = shape.first_mask;

        for (uint8_t at = 0; at <= shape.last;) {
            const uint8_t rest = (uint8_t)(shape.last - at + 1);
            const uint8_t count = rest < PIECE_BYTES ? rest : PIECE_BYTES;
            uint8_t changes = 0;

            begin_reading((uint16_t)(address + at), count);
            for (uint8_t *byte = piece; byte != piece + count; byte++, at++, mask = 0xFF) {
                const uint8_t inked = hzd_row_byte(&shape, bits, at);
                const uint8_t old = read_next();

                *byte = hzd_mix(&mix, old, inked, at == shape.last ? mask & shape.last_mask : mask);
                changes |= (uint8_t)(old ^ *byte);
            }
            end_reading();
            if (changes != 0) {
                write_run((uint16_t)(address + at - count), piece, count, 0);
            }
        }
        if (bits != NULL) {
            bits += blit->stride;
        }
    }
}

/* For plain colours: a row becomes its bits XOR `flips`, and only a partial byte is read. */
static HZD_NOINLINE void cover_box(const hzd_blit_t *blit, const uint8_t *bits, uint8_t flips)
{
    uint16_t address = address_of(blit->box.left, blit->box.top);
    hzd_row_shape_t shape;

    hzd_row_shape(&shape, blit);
    if (shape.last == 0) {
        shape.first_mask &= shape.last_mask;
    }
    const uint8_t end = (uint8_t)(shape.last + (shape.last_mask == 0xFF));
    for (uint8_t rows = rows_of(blit); rows != 0; rows--, address += HZD_LCD240_ROW_BYTES) {
        uint8_t at = 0;

        if (shape.first_mask != 0xFF) {
            change(address, (uint8_t)~shape.first_mask,
                   (hzd_row_byte(&shape, bits, at++) ^ flips) & shape.first_mask);
        }
        if (at < end) {
            begin_writing((uint16_t)(address + at), (uint8_t)(end - at));
            do {
                write_next(hzd_row_byte(&shape, bits, at) ^ flips);
            } while (++at != end);
            end_writing();
        }
        if (at == shape.last) {
            change((uint16_t)(address + at), (uint8_t)~shape.last_mask,
                   (hzd_row_byte(&shape, bits, at) ^ flips) & shape.last_mask);
        }
        if (bits != NULL) {
            bits += blit->stride;
        }
    }
}

static HZD_INLINE bool is_one_run(const hzd_blit_t *blit)
{
    const uint8_t odd_dots = (uint8_t)((uint8_t)blit->box.left | (uint8_t)~blit->box.right);

    return blit->skip == 0 && odd_dots % 8 == 0 &&
           (uint8_t)blit->box.top == (uint8_t)blit->box.bottom;
}

static HZD_INLINE uint8_t bytes_across(const hzd_box_t *box)
{
    return (uint8_t)((uint8_t)(box->right - box->left) / 8 + 1);
}

static void draw_blit(const hzd_canvas_t *canvas, const hzd_blit_t *blit)
{
    (void)canvas;
    if (hzd_is_xor(blit->paper)) {
        mix_box(blit);
        return;
    }
    const uint8_t *bits = hzd_is_on(blit->ink) == hzd_is_on(blit->paper) ? NULL : blit->bits;
    const uint8_t flips = hzd_is_on(blit->paper) ? 0xFF : 0;
    if (is_one_run(blit)) {
        write_run(address_of(blit->box.left, blit->box.top), bits, bytes_across(&blit->box), flips);
    } else {
        cover_box(blit, bits, flips);
    }
}

static void read_box(const hzd_canvas_t *canvas, const hzd_box_t *box, uint8_t *bits,
                     uint8_t stride)
{
    (void)canvas;
    for (int16_t y = box->top; y <= box->bottom; y++, bits += stride) {
        read_run(address_of(box->left, y), bits, bytes_across(box));
    }
}

/* Every data line is tried both ways. A floating port cannot give two different bytes back. */
static bool holds_data(void)
{
    uint8_t bytes[] = {0x55, 0xAA};

    write_run(0, bytes, sizeof bytes, 0);
    read_run(0, bytes, sizeof bytes);
    return bytes[0] == 0x55 && bytes[1] == 0xAA;
}

/* Sets the canvas up and clears it. False if display RAM does not hold what is written to it. */
static bool start_canvas(hzd_canvas_t *screen)
{
    static const hzd_mono_panel_t panel = {
        .draws = {draw_pixel, hzd_fill_by_blit, draw_blit, draw_trace}, .read = read_box};

    hzd_mono_canvas_init(screen, &panel, HZD_LCD240_WIDTH, HZD_LCD240_HEIGHT);
    screen->page = HZD_LONG_ROWS_PAGE;
    if (!holds_data()) {
        return false;
    }
    hzd_fill_by_blit(screen, &screen->clip, HZD_OFF);
    return true;
}

#endif
