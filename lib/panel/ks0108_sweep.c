#include "panel/ks0108_sweep.h"

#if HZD_PORT_HAS_MONO

void hzd_sweep_begin(hzd_sweep_t *sweep, const hzd_box_t *box, hzd_colour_t ink, hzd_colour_t paper)
{
    sweep->left = (uint8_t)box->left;
    sweep->right = (uint8_t)box->right;
    sweep->bottom = (uint8_t)box->bottom;
    sweep->y = (uint8_t)box->top;
    sweep->rows = 0;
    sweep->copies = false;
    sweep->mix = hzd_mix_of(ink, paper);
    for (uint8_t chip = 0; chip < HZD_KS0108_CHIPS; chip++) {
        sweep->lanes[chip].count = 0;
    }
}

/* Moves each lane past the bytes that it held. False if all have reached their ends. */
static HZD_NOINLINE bool advance(hzd_sweep_t *sweep)
{
    const uint8_t run = sweep->whole ? HZD_KS0108_LANE_BYTES : HZD_SHORT_RUN;
    const uint8_t box_end = (uint8_t)(sweep->right + 1);
    hzd_lane_t *lane = sweep->lanes;
    uint8_t any = 0;

    for (uint8_t chip_end = HZD_KS0108_COLUMNS;;
         chip_end = (uint8_t)(chip_end + HZD_KS0108_COLUMNS), lane++) {
        const uint8_t end = chip_end < box_end ? chip_end : box_end;
        const uint8_t x = (uint8_t)(lane->x + lane->count);
        const uint8_t rest = x < end ? (uint8_t)(end - x) : 0;

        lane->x = x;
        lane->count = rest < run ? rest : run;
        any |= rest;
        if (end == box_end) {
            return any != 0;
        }
    }
}

static HZD_INLINE bool must_read(const hzd_sweep_t *sweep)
{
    return (uint8_t)(~sweep->mask | sweep->mix.ink_keeps | sweep->mix.paper_keeps) != 0;
}

static HZD_NOINLINE void start_band(hzd_sweep_t *sweep)
{
    const uint8_t bit = hzd_ks0108_ram_row(sweep->y) % 8;
    const uint8_t rest = (uint8_t)(sweep->bottom - sweep->y + 1);
    hzd_lane_t *lane = sweep->lanes;

    sweep->rows = (uint8_t)(8 - bit);
    sweep->mask = (uint8_t)-hzd_bit(bit);
    if (rest < sweep->rows) {
        sweep->rows = rest;
        sweep->mask &= (uint8_t)(hzd_bit((uint8_t)(bit + rest)) - 1);
    }
    sweep->whole = sweep->copies && !must_read(sweep);
    for (uint8_t x = 0; x != HZD_KS0108_CHIPS * HZD_KS0108_COLUMNS;
         x = (uint8_t)(x + HZD_KS0108_COLUMNS)) {
        lane->x = x < sweep->left ? sweep->left : x;
        lane++->count = 0;
    }
}

typedef enum {
    SET_PAGE,
    SET_COLUMN,
    DUMMY_READ
} chore_t;

static HZD_NOINLINE void for_each_chip(const hzd_sweep_t *sweep, uint8_t chore)
{
    for (const hzd_lane_t *lane = sweep->lanes; lane != sweep->lanes + HZD_KS0108_CHIPS; lane++) {
        if (lane->count == 0) {
            continue;
        }
        if (chore == SET_PAGE) {
            hzd_ks0108_command(lane->x, HZD_KS0108_SET_PAGE | hzd_ks0108_ram_row(sweep->y) / 8);
        } else if (chore == SET_COLUMN) {
            hzd_ks0108_set_column(lane->x);
        } else {
            hzd_ks0108_read(lane->x);
        }
    }
}

bool hzd_sweep_step(hzd_sweep_t *sweep)
{
    hzd_ks0108_write_lanes(sweep->lanes);
    if (sweep->rows == 0 || !advance(sweep)) {
        sweep->y = (uint8_t)(sweep->y + sweep->rows);
        if (sweep->y > sweep->bottom || hzd_ks0108.failed) {
            return false;
        }
        start_band(sweep);
        advance(sweep);
        /* Once is enough: writing leaves each chip at the next column. */
        for_each_chip(sweep, SET_PAGE);
        for_each_chip(sweep, SET_COLUMN);
    }
    if (must_read(sweep)) {
        for_each_chip(sweep, DUMMY_READ);
        hzd_ks0108_read_lanes(sweep->lanes);
        for_each_chip(sweep, SET_COLUMN);
    }
    return true;
}

void hzd_sweep_mix(hzd_sweep_t *sweep, uint8_t rotation, uint8_t mask)
{
    /* hzd_mix() for paper, and what ink changes in that, worked out once. */
    const uint8_t keeps = (uint8_t)(sweep->mix.paper_keeps | ~mask);
    const uint8_t flips = sweep->mix.paper_flips & mask;
    const uint8_t ink_keeps = (sweep->mix.paper_keeps ^ sweep->mix.ink_keeps) & mask;
    const uint8_t ink_flips = (sweep->mix.paper_flips ^ sweep->mix.ink_flips) & mask;

    for (hzd_lane_t *lane = sweep->lanes; lane != sweep->lanes + HZD_KS0108_CHIPS; lane++) {
        uint8_t *bytes = lane->bytes;

        for (uint8_t count = lane->count; count != 0; count--, bytes++) {
            const uint16_t shifted = (uint16_t)((uint16_t)bytes[HZD_SHORT_RUN] * rotation);
            const uint8_t bits = (uint8_t)(shifted | shifted >> 8);

            *bytes =
                (uint8_t)((*bytes & (keeps ^ (bits & ink_keeps))) ^ flips ^ (bits & ink_flips));
        }
    }
}

#endif
