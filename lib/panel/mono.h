/* What monochrome panels share. They keep no shadow: each is read back instead. */
#ifndef HZD_MONO_H
#define HZD_MONO_H

#include "panel/panel.h"

enum {
    HZD_MONO_PAGE = 0xFF,      /* A canvas's page, if its panel is an hzd_mono_panel_t. */
    HZD_COLUMN_PAGE = 0xFE,    /* The same if it is an hzd_column_panel_t, */
    HZD_LONG_ROWS_PAGE = 0xFD, /* or if it is slow to start a row and quick to go along it, */
    HZD_MOVING_PAGE = 0xFC     /* or if it is an hzd_moving_panel_t. */
};

enum {
    HZD_MONO_MOST_WIDTH = 320,
    HZD_MONO_MOST_HEIGHT = 240
};

typedef struct {
    hzd_panel_t draws;
    /*
     * Copies a box to rows of `stride` bytes, leftmost pixel in the high bit. The box starts on a
     * multiple of 8. Bits right of it, in each row's last byte, may be anything.
     */
    void (*read)(const hzd_canvas_t *canvas, const hzd_box_t *box, uint8_t *bits, uint8_t stride);
} hzd_mono_panel_t;

/* A panel that does the work of hzd_mono_move() itself. */
typedef struct {
    hzd_mono_panel_t mono;
    void (*move)(const hzd_canvas_t *canvas, const hzd_box_t *box, int16_t dx, int16_t dy);
} hzd_moving_panel_t;

enum {
    HZD_MOST_PIECES = 12
};

/* A bitmap in pages of `width` bytes, each byte a column of 8 dots, top one in the low bit. */
typedef struct {
    uint16_t offset;
    uint8_t width;
} hzd_piece_t;

/* Such bitmaps side by side, all in one memory. They cover the box. */
typedef struct {
    hzd_box_t box;
    hzd_data_t data;                     /* What their offsets count from. It has a reader. */
    uint8_t hidden_columns, hidden_rows; /* Left of the box, and above it. */
    hzd_colour_t ink, paper;             /* Any two. */
    hzd_piece_t pieces[HZD_MOST_PIECES];
} hzd_columns_t;

/* A panel whose bytes are columns takes a font in that layout as it is. */
typedef struct {
    hzd_mono_panel_t mono;
    void (*columns)(const hzd_columns_t *columns);
} hzd_column_panel_t;

enum {
    HZD_FED_STRIDE = 0xFF
};

/*
 * A panel of HZD_LONG_ROWS_PAGE also takes this as a blit, in any two colours, and knows it by that
 * stride. It asks for each byte as it goes, which is while the controller is busy with the last.
 */
typedef struct {
    hzd_blit_t blit;
    uint8_t (*byte_of)(uint16_t source, uint8_t row);
    const uint16_t *sources; /* One for each byte of a row. */
    uint8_t first_row;
} hzd_fed_blit_t;

/* A size that no canvas can have gives HZD_ERROR_RANGE, and a canvas with no pixels. */
hzd_status_t hzd_mono_canvas_init(hzd_canvas_t *canvas, const hzd_mono_panel_t *panel,
                                  int16_t width, int16_t height);

static inline bool hzd_is_mono(const hzd_canvas_t *canvas)
{
    return !HZD_PORT_HAS_SRAM || canvas->page >= HZD_MOVING_PAGE;
}

/* These LCDs read and mix a byte in one go, so `blit` and `fill` take any colours. */
static HZD_INLINE bool hzd_takes_any_colours(const hzd_canvas_t *canvas)
{
    return HZD_PORT_HAS_MONO &&
           (canvas->page == HZD_COLUMN_PAGE || canvas->page == HZD_LONG_ROWS_PAGE);
}

static inline bool hzd_is_on_panel(const hzd_canvas_t *canvas, int16_t x, int16_t y)
{
    return (uint16_t)x < (uint16_t)canvas->width && (uint16_t)y < (uint16_t)canvas->height;
}

static inline bool hzd_is_on(hzd_colour_t colour)
{
    return (colour & HZD_YELLOW) != 0;
}

static HZD_INLINE hzd_mix_t hzd_mix_of(hzd_colour_t ink, hzd_colour_t paper)
{
    hzd_mix_t mix;

    mix.ink_keeps = hzd_is_xor(ink) ? 0xFF : 0;
    mix.ink_flips = hzd_is_on(ink) ? 0xFF : 0;
    mix.paper_keeps = hzd_is_xor(paper) ? 0xFF : 0;
    mix.paper_flips = hzd_is_on(paper) ? 0xFF : 0;
    return mix;
}

/* Draws on the dots of `old` that are in `mask`: ink where `bits` has a 1, and paper elsewhere. */
static HZD_INLINE uint8_t hzd_mix(const hzd_mix_t *mix, uint8_t old, uint8_t bits, uint8_t mask)
{
    const uint8_t keeps = (uint8_t)((bits & mix->ink_keeps) | (~bits & mix->paper_keeps) | ~mask);
    const uint8_t flips = (uint8_t)((bits & mix->ink_flips) | (~bits & mix->paper_flips));

    return (uint8_t)((old & keeps) ^ (flips & mask));
}

/* `fill` for a panel whose `blit` is as fast. */
void hzd_fill_by_blit(const hzd_canvas_t *canvas, const hzd_box_t *box, hzd_colour_t colour);

/* `blit` for a panel that has only `pixel`. */
void hzd_blit_by_pixel(const hzd_canvas_t *canvas, const hzd_blit_t *blit);

hzd_colour_t hzd_mono_pixel(const hzd_canvas_t *canvas, int16_t x, int16_t y);

/* Fills a clipped box with the canvas's own pixels from (dx, dy) before it. */
void hzd_mono_move(const hzd_canvas_t *canvas, const hzd_box_t *box, int16_t dx, int16_t dy);

#endif
