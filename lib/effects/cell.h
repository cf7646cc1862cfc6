/* Any content as a row of cells, which are read one at a time and only forward. */
#ifndef HZD_CELL_H
#define HZD_CELL_H

#include <hzd/effects.h>

#include "font/glyph.h"

/*
 * `at` and `next` count bytes of a text or columns of a bitmap. A field of a format makes several
 * cells with one `at`, told apart by `part`.
 */
typedef struct hzd_cell hzd_cell_t;

enum {
    HZD_CELL_END,
    HZD_CELL_NEW_LINE,
    HZD_CELL_GLYPH,
    HZD_CELL_GAP, /* As wide as its character. */
    HZD_CELL_ARROW,
    HZD_CELL_BITMAP,
    HZD_CELL_LEVEL
};

static inline bool hzd_ends_line(const hzd_cell_t *cell)
{
    return cell->kind <= HZD_CELL_NEW_LINE;
}

static inline int16_t hzd_cell_end(const hzd_cell_t *cell)
{
    return (int16_t)(cell->x + cell->width);
}

/* The height of the message's cells. */
int16_t hzd_cell_height(const hzd_zone_t *zone);

/* Fills a cell in from its `at` and `part`. */
void hzd_read_cell(const hzd_zone_t *zone, hzd_cell_t *cell);

void hzd_next_cell(const hzd_zone_t *zone, hzd_cell_t *cell);

/* Moves on to the cell that has column x, or else to the line's end. */
void hzd_seek_cell(const hzd_zone_t *zone, hzd_cell_t *cell, int16_t x);

#endif
