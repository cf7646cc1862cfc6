/* The 16 ways in which PCtoLCD2002 packs a glyph into bytes. */
#ifndef HZD_TOOL_SCAN_H
#define HZD_TOOL_SCAN_H

#include "base/glyph.h"

typedef enum {
    SCAN_ROWS,    /* 逐行式 */
    SCAN_COLUMNS, /* 逐列式 */
    SCAN_PAGES,   /* 列行式: bands of 8 rows, a byte for each column */
    SCAN_STRIPS   /* 行列式: bands of 8 columns, a byte for each row */
} scan_order_t;

typedef struct {
    scan_order_t order;
    bool is_lsb_first; /* 逆向: the left or top pixel is in the low bit */
    bool is_inverted;  /* 阳码: ink is 0 */
} scan_t;

/** The bits that pad a row or column count as background. */
void scan_append(const glyph_t *glyph, scan_t scan, bytes_t *bitmaps);

#endif
