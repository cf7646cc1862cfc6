/* The KS0108's public calls, and the operations that touch only a few bytes. */
#include <hzd/ks0108.h>

#include "panel/ks0108_sweep.h"

#if HZD_PORT_HAS_MONO

#include <string.h>

enum {
    TRACE_COLUMNS = 16 /* A path is gathered in windows this wide, so none spans two chips. */
};

/* After this, reads give the bytes from column x on. */
static void start_reading(uint8_t x, uint8_t page)
{
    hzd_ks0108_command(x, HZD_KS0108_SET_PAGE | page);
    hzd_ks0108_set_column(x);
    hzd_ks0108_read(x);
}

/* Colours the given dots of neighbouring bytes on one chip. It spoils `dots`. */
static void paint_dots(uint8_t x, uint8_t page, uint8_t *dots, uint8_t count, hzd_colour_t colour)
{
    const hzd_mix_t mix = hzd_mix_of(colour, colour);
    uint8_t changed = 0; /* The bytes up to the last that changes. */

    start_reading(x, page);
    for (uint8_t at = 0; at < count; at++) {
        const uint8_t old = hzd_ks0108_read(x);

        dots[at] = hzd_mix(&mix, old, 0xFF, dots[at]);
        changed = dots[at] != old ? (uint8_t)(at + 1) : changed;
    }
    if (changed != 0) {
        hzd_ks0108_set_column(x);
    }
    for (; changed != 0; changed--) {
        hzd_ks0108_write(x, *dots++);
    }
}

static void pixel(const hzd_canvas_t *canvas, int16_t x, int16_t y, hzd_colour_t colour)
{
    if (hzd_is_on_panel(canvas, x, y)) {
        const uint8_t row = hzd_ks0108_ram_row((uint8_t)y);
        uint8_t dot = hzd_bit(row);

        paint_dots((uint8_t)x, row / 8, &dot, 1, colour);
    }
}

typedef struct {
    const uint8_t *next_turns;
    uint8_t turns, turn; /* A byte of them, and the next one's bit in it. */
    uint8_t x, row;      /* In the chips' RAM. */
} walk_t;

static HZD_INLINE void step(walk_t *walk, uint8_t heading)
{
    if (walk->turn == 0) {
        walk->turns = *walk->next_turns++;
        walk->turn = 0x80;
    }
    const bool turning = walk->turns & walk->turn;
    walk->turn >>= 1;
    if (turning || !(heading & HZD_HEADING_STEEP)) {
        walk->x = (uint8_t)(walk->x + (heading & HZD_HEADING_LEFT ? -1 : 1));
    }
    if (turning || (heading & HZD_HEADING_STEEP)) {
        walk->row = (uint8_t)(walk->row + (heading & HZD_HEADING_UP ? -1 : 1)) % HZD_KS0108_ROWS;
    }
}

static void trace(const hzd_canvas_t *canvas, const hzd_trace_t *trace)
{
    walk_t walk = {trace->turns, 0, 0, (uint8_t)trace->x, hzd_ks0108_ram_row((uint8_t)trace->y)};
    uint8_t left = trace->pixels;

    (void)canvas;
    while (left != 0 && !hzd_ks0108.failed) {
        const uint8_t first = walk.x;
        const uint8_t page = walk.row / 8;
        uint8_t dots[TRACE_COLUMNS];
        uint8_t last;

        memset(dots, 0, sizeof dots);
        do {
            last = walk.x;
            dots[last % TRACE_COLUMNS] |= hzd_bit(walk.row);
            if (--left == 0) {
                break;
            }
            step(&walk, trace->heading);
        } while (walk.row / 8 == page && (walk.x ^ first) < TRACE_COLUMNS);

        const uint8_t x = first < last ? first : last;
        paint_dots(x, page, dots + x % TRACE_COLUMNS, (uint8_t)(first + last - 2 * x + 1),
                   trace->colour);
    }
}

/* Reads some rows of one page. Each byte's work is done while the chip is busy with the next. */
static HZD_NOINLINE void read_band(const hzd_box_t *box, uint8_t row, uint8_t rows, uint8_t *bits,
                                   uint8_t stride)
{
    for (uint8_t x = (uint8_t)box->left; x <= box->right; x++) {
        const uint8_t bit = hzd_bit((uint8_t)~x);
        uint8_t *to = bits + (uint8_t)(x - box->left) / 8;

        if (x == box->left || x % HZD_KS0108_COLUMNS == 0) {
            start_reading(x, row / 8);
        }
        uint8_t dots = (uint8_t)(hzd_ks0108_read(x) >> row % 8);
        for (uint8_t at = 0; at < rows; at++, dots >>= 1) {
            uint8_t *byte = to + at * stride;

            *byte = (uint8_t)((bit == 0x80 ? 0 : *byte) | (dots & 1 ? bit : 0));
        }
    }
}

static void read(const hzd_canvas_t *canvas, const hzd_box_t *box, uint8_t *bits, uint8_t stride)
{
    (void)canvas;
    for (uint8_t y = (uint8_t)box->top; y <= box->bottom;) {
        const uint8_t row = hzd_ks0108_ram_row(y);
        const uint8_t rest = (uint8_t)(box->bottom - y + 1);
        const uint8_t in_page = (uint8_t)(8 - row % 8);
        const uint8_t rows = rest < in_page ? rest : in_page;

        read_band(box, row, rows, bits + (uint8_t)(y - box->top) * stride, stride);
        y = (uint8_t)(y + rows);
    }
}

static const hzd_column_panel_t panel = {{{pixel, hzd_ks0108_fill, hzd_ks0108_blit, trace}, read},
                                         hzd_ks0108_columns};

static void command_all(uint8_t command)
{
    for (uint8_t x = 0; x != HZD_KS0108_WIDTH; x = (uint8_t)(x + HZD_KS0108_COLUMNS)) {
        hzd_ks0108_command(x, command);
    }
}

hzd_status_t hzd_ks0108_init(hzd_canvas_t *screen)
{
    hzd_mono_canvas_init(screen, &panel.mono, HZD_KS0108_WIDTH, HZD_KS0108_ROWS);
    screen->page = HZD_COLUMN_PAGE;
    hzd_ks0108_reset();
    /* A reset does these two as well, but the board may have no such line. */
    hzd_ks0108_display(false);
    command_all(HZD_KS0108_SET_START_LINE);
    hzd_ks0108_fill(screen, &screen->clip, HZD_OFF);
    hzd_ks0108_display(true);
    return hzd_ks0108_status();
}

void hzd_ks0108_display(bool on)
{
    command_all(on ? HZD_KS0108_DISPLAY_ON : HZD_KS0108_DISPLAY_OFF);
}

void hzd_ks0108_scroll(int16_t dy, hzd_colour_t fill)
{
    hzd_box_t leaving;

    if (dy == 0) {
        return;
    }
    /* The rows that leave come back at the other edge, so they are filled before they do. */
    leaving.left = 0;
    leaving.right = HZD_KS0108_WIDTH - 1;
    leaving.top = (int16_t)(dy > 0 && dy < HZD_KS0108_ROWS ? HZD_KS0108_ROWS - dy : 0);
    leaving.bottom = (int16_t)((dy < 0 && dy > -HZD_KS0108_ROWS ? -dy : HZD_KS0108_ROWS) - 1);
    hzd_ks0108_fill(NULL, &leaving, fill);
    hzd_ks0108.start_line = hzd_ks0108_ram_row((uint8_t)(0U - (uint16_t)dy));
    command_all(HZD_KS0108_SET_START_LINE | hzd_ks0108.start_line);
}

hzd_status_t hzd_ks0108_status(void)
{
    return hzd_ks0108.failed ? HZD_ERROR_PANEL_BUSY : HZD_OK;
}

#endif
