/* Fills, bitmaps in rows, and bitmaps in columns: each is a sweep. */
#include "panel/ks0108_sweep.h"

#if HZD_PORT_HAS_MONO

#include <string.h>

void hzd_ks0108_fill(const hzd_canvas_t *canvas, const hzd_box_t *box, hzd_colour_t colour)
{
    hzd_sweep_t sweep;

    (void)canvas;
    if (hzd_is_xor(colour) && !hzd_is_on(colour)) {
        return;
    }
    hzd_sweep_begin(&sweep, box, colour, colour);
    sweep.copies = true;
    while (hzd_sweep_step(&sweep)) {
        for (hzd_lane_t *lane = sweep.lanes; lane != sweep.lanes + HZD_KS0108_CHIPS; lane++) {
            memset(lane->bytes + (sweep.whole ? 0 : HZD_SHORT_RUN), sweep.mix.ink_flips,
                   lane->count);
        }
        if (!sweep.whole) {
            hzd_sweep_mix(&sweep, 1, sweep.mask);
        }
    }
}

static HZD_INLINE void spread(uint8_t *column, uint8_t is_set, uint8_t dot)
{
    if (is_set) {
        *column |= dot;
    }
}

/* Turns the blit's rows in this band into columns, in the lane's scratch space. */
static HZD_NOINLINE void transpose(const hzd_sweep_t *sweep, hzd_lane_t *lane,
                                   const hzd_blit_t *blit)
{
    const uint8_t column = (uint8_t)(lane->x - sweep->left + blit->skip);
    const uint8_t factor = hzd_bit(column);
    const bool straddles = column % 8 + lane->count > 8;
    const uint8_t *bits = blit->bits + column / 8;
    uint16_t at = (uint16_t)((uint8_t)(sweep->y - blit->box.top) * blit->stride);
    uint8_t *to = lane->bytes + HZD_SHORT_RUN;
    uint8_t dot = 1;

    memset(to, 0, HZD_SHORT_RUN);
    for (uint8_t rows = sweep->rows; rows != 0; rows--, dot = (uint8_t)(dot << 1)) {
        uint8_t row = (uint8_t)(bits[at] * factor);

        if (straddles) {
            row = (uint8_t)(row | (uint16_t)((uint16_t)bits[at + 1] * factor) >> 8);
        }
        spread(to + 0, row & 0x80, dot);
        spread(to + 1, row & 0x40, dot);
        spread(to + 2, row & 0x20, dot);
        spread(to + 3, row & 0x10, dot);
        spread(to + 4, row & 0x08, dot);
        spread(to + 5, row & 0x04, dot);
        spread(to + 6, row & 0x02, dot);
        spread(to + 7, row & 0x01, dot);
        at = (uint16_t)(at + blit->stride);
    }
}

static HZD_NOINLINE void blit_rows(const hzd_blit_t *blit)
{
    hzd_sweep_t sweep;

    hzd_sweep_begin(&sweep, &blit->box, blit->ink, blit->paper);
    while (hzd_sweep_step(&sweep)) {
        for (hzd_lane_t *lane = sweep.lanes; lane != sweep.lanes + HZD_KS0108_CHIPS; lane++) {
            if (lane->count != 0) {
                transpose(&sweep, lane, blit);
            }
        }
        hzd_sweep_mix(&sweep, hzd_bit(hzd_ks0108_ram_row(sweep.y)), sweep.mask);
    }
}

void hzd_ks0108_blit(const hzd_canvas_t *canvas, const hzd_blit_t *blit)
{
    if (blit->ink == blit->paper) {
        hzd_ks0108_fill(canvas, &blit->box, blit->ink);
    } else {
        blit_rows(blit);
    }
}

typedef struct {
    uint16_t offset, count;
} stretch_t;

/* Finds the bytes of one page of the bitmap at x, from there to its right edge. */
static HZD_NOINLINE stretch_t locate(const hzd_columns_t *columns, uint8_t x, uint8_t page)
{
    const hzd_piece_t *piece = columns->pieces;
    int16_t column = (int16_t)((uint8_t)(x - columns->box.left) + columns->hidden_columns);

    /* This leaves it counted from the right edge, and so negative. */
    while ((column = (int16_t)(column - piece->width)) >= 0) {
        piece++;
    }
    const uint16_t page_end = (uint16_t)((uint16_t)(uint8_t)(page + 1) * piece->width);

    return (stretch_t){(uint16_t)(piece->offset + page_end + (uint16_t)column), (uint16_t)-column};
}

static HZD_NOINLINE void fetch_lanes(hzd_sweep_t *sweep, const hzd_columns_t *columns, uint8_t page)
{
    hzd_lane_t *lane = sweep->lanes;
    const uint8_t place = sweep->whole ? 0 : HZD_SHORT_RUN;

    for (uint8_t chips = HZD_KS0108_CHIPS; chips != 0; chips--, lane++) {
        HZD_KEEP_NARROW(chips);
        for (uint8_t done = 0; done != lane->count;) {
            const stretch_t stretch = locate(columns, (uint8_t)(lane->x + done), page);
            const hzd_address_t address = columns->data.address + stretch.offset;
            uint8_t count = (uint8_t)(lane->count - done);
            uint8_t at = (uint8_t)(place + done);

            if ((uint8_t)stretch.count < count) {
                count = (uint8_t)stretch.count;
            }
            done = (uint8_t)(done + count);
            HZD_KEEP_NARROW(at);
            HZD_KEEP_NARROW(done);
            columns->data.read(address, lane->bytes + at, count);
        }
    }
}

static HZD_INLINE uint8_t source_row(const hzd_sweep_t *sweep, const hzd_columns_t *columns)
{
    return (uint8_t)(sweep->y - columns->box.top + columns->hidden_rows);
}

/* A band's dots come from one page of the bitmaps, or its lower ones from the next. */
static HZD_INLINE uint8_t lower_dots(const hzd_sweep_t *sweep, const hzd_columns_t *columns)
{
    const uint8_t upper_rows = (uint8_t)(8 - source_row(sweep, columns) % 8);

    if (upper_rows >= sweep->rows) {
        return 0;
    }
    return sweep->mask & (uint8_t)-hzd_bit((uint8_t)(hzd_ks0108_ram_row(sweep->y) + upper_rows));
}

static HZD_INLINE uint8_t misalignment(const hzd_columns_t *columns)
{
    return hzd_ks0108_ram_row((uint8_t)(columns->box.top - columns->hidden_rows)) % 8;
}

/* Returns the band's lower dots. */
static HZD_NOINLINE uint8_t mix_page(hzd_sweep_t *sweep, const hzd_columns_t *columns, bool lower)
{
    const uint8_t dots = lower_dots(sweep, columns);

    hzd_sweep_mix(sweep, hzd_bit(misalignment(columns)), lower ? dots : dots ^ sweep->mask);
    return dots;
}

static HZD_NOINLINE void invert(hzd_sweep_t *sweep)
{
    for (hzd_lane_t *lane = sweep->lanes; lane != sweep->lanes + HZD_KS0108_CHIPS; lane++) {
        uint8_t *byte = lane->bytes;

        for (uint8_t count = lane->count; count != 0; count--, byte++) {
            *byte = (uint8_t) ~*byte;
        }
    }
}

void hzd_ks0108_columns(const hzd_columns_t *columns)
{
    hzd_sweep_t sweep;

    hzd_sweep_begin(&sweep, &columns->box, columns->ink, columns->paper);
    sweep.copies = misalignment(columns) == 0 && sweep.mix.ink_flips != sweep.mix.paper_flips;
    while (hzd_sweep_step(&sweep)) {
        fetch_lanes(&sweep, columns, source_row(&sweep, columns) / 8);
        if (sweep.whole) {
            if (sweep.mix.paper_flips) {
                invert(&sweep);
            }
        } else if (mix_page(&sweep, columns, false) != 0) {
            fetch_lanes(&sweep, columns, (uint8_t)(source_row(&sweep, columns) / 8 + 1));
            mix_page(&sweep, columns, true);
        }
    }
}

#endif
