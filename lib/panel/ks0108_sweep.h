/*
 * A sweep takes a box a band at a time: the rows that share a page. In each step it offers a few
 * bytes of every chip, read back only if some of their dots must stay, for the caller to draw on.
 */
#ifndef HZD_KS0108_SWEEP_H
#define HZD_KS0108_SWEEP_H

#include "panel/ks0108_bus.h"
#include "panel/mono.h"

/* A lane that is not `whole` holds this many bytes at most. The rest of it is scratch space. */
enum {
    HZD_SHORT_RUN = HZD_KS0108_LANE_BYTES / 2
};

typedef struct {
    uint8_t left, right, bottom;
    uint8_t y, rows; /* The band. */
    uint8_t mask;    /* Its dots in each byte. */
    bool copies;     /* Set by the caller if it needs no scratch space to replace whole bytes. */
    bool whole;      /* It is to do so in this band. */
    hzd_mix_t mix;
    hzd_lane_t lanes[HZD_KS0108_CHIPS];
} hzd_sweep_t;

void hzd_sweep_begin(hzd_sweep_t *sweep, const hzd_box_t *box, hzd_colour_t ink,
                     hzd_colour_t paper);

/* Sends the lanes, and offers the next. False when the box is done. */
bool hzd_sweep_step(hzd_sweep_t *sweep);

/* 1 << (number % 8), which the AVR has no instruction for. */
static HZD_INLINE uint8_t hzd_bit(uint8_t number)
{
    uint8_t bit = number & 2 ? 4 : 1;

    if (number & 1) {
        bit = (uint8_t)(bit + bit);
    }
    HZD_KEEP_NARROW(bit);
    return (uint8_t)(number & 4 ? bit << 4 : bit);
}

/*
 * Draws the bits in the lanes' scratch space on the dots of `mask`. They are first rotated left, by
 * multiplying: `rotation` is a power of two.
 */
void hzd_sweep_mix(hzd_sweep_t *sweep, uint8_t rotation, uint8_t mask);

/* The operations of the panel that are sweeps. */
void hzd_ks0108_fill(const hzd_canvas_t *canvas, const hzd_box_t *box, hzd_colour_t colour);
void hzd_ks0108_blit(const hzd_canvas_t *canvas, const hzd_blit_t *blit);
void hzd_ks0108_columns(const hzd_columns_t *columns);

#endif
