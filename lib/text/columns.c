/* Glyphs that are stored as columns go to the panel as they are, as much of a line as fits. */
#include "text/pen.h"

#if HZD_PORT_HAS_MONO

/* Offsets count from this far before the first glyph, and leave room for the largest bitmap. */
#define REACH_BACK  0x8000U
#define MOST_OFFSET 0xF000U

typedef struct {
    hzd_columns_t columns;
    hzd_code_t code; /* The next to draw. */
    uint8_t encoding;
    bool more;
    uint8_t height, ascent; /* Of every glyph in it. */
} batch_t;

static HZD_INLINE bool find(const batch_t *batch, hzd_glyph_t *glyph)
{
    if (batch->code == HZD_CODE_END || batch->code == '\n' || hzd_pen.x > hzd_pen.shown.right) {
        return false;
    }
    hzd_font_find(hzd_pen.style.font, batch->code, batch->encoding, glyph);
    return glyph->layout == HZD_LAYOUT_PAGES;
}

static HZD_INLINE void start(batch_t *batch, const hzd_glyph_t *glyph)
{
    hzd_columns_t *columns = &batch->columns;
    const int16_t x = (int16_t)hzd_pen.x;

    columns->box.left = x < hzd_pen.shown.left ? hzd_pen.shown.left : x;
    columns->hidden_columns = (uint8_t)(columns->box.left - x);
    columns->data = hzd_in(glyph->bitmap.read, glyph->bitmap.address - REACH_BACK);
    batch->height = glyph->height;
    batch->ascent = glyph->ascent;
}

/* Takes the glyphs that can go together, and moves the pen past them. False if there are none. */
static HZD_NOINLINE bool gather(batch_t *batch)
{
    hzd_columns_t *columns = &batch->columns;
    hzd_piece_t *piece = columns->pieces;
    hzd_glyph_t glyph;

    while (piece != columns->pieces + HZD_MOST_PIECES && find(batch, &glyph)) {
        if (hzd_pen.x + glyph.width > hzd_pen.shown.left) {
            if (piece == columns->pieces) {
                start(batch, &glyph);
            }
            const hzd_address_t offset = glyph.bitmap.address - columns->data.address;
            if (offset >= MOST_OFFSET || glyph.bitmap.read != columns->data.read ||
                glyph.height != batch->height || glyph.ascent != batch->ascent) {
                break;
            }
            piece->offset = (uint16_t)offset;
            piece++->width = glyph.width;
        }
        hzd_pen.x += glyph.width;
        batch->code = batch->more ? hzd_next_code(hzd_pen.text) : HZD_CODE_END;
    }
    return piece != columns->pieces;
}

/* Makes the box the part of these rows that shows. False if none does. */
static HZD_NOINLINE bool take_rows(hzd_box_t *box, int16_t top, int16_t bottom)
{
    box->top = top;
    box->bottom = bottom;
    box->right = (int16_t)(hzd_pen.x - 1);
    return hzd_intersect(box, &hzd_pen.shown);
}

static HZD_INLINE int16_t top_of(const batch_t *batch)
{
    return (int16_t)(hzd_pen.shown.top - (int16_t)hzd_pen.hidden_rows + hzd_pen.ascent -
                     batch->ascent);
}

hzd_code_t hzd_pen_columns(hzd_code_t code, uint8_t encoding, bool more)
{
    batch_t batch;
    hzd_box_t *box = &batch.columns.box;

    batch.code = code;
    batch.encoding = encoding;
    batch.more = more;
    batch.columns.ink = hzd_pen.style.colour;
    batch.columns.paper = hzd_pen.style.background;
    while (gather(&batch)) {
        const int16_t top = top_of(&batch);
        const hzd_column_panel_t *panel = (const hzd_column_panel_t *)hzd_pen.canvas->panel;

        /* A smaller font of a chain leaves rows of background above and below. */
        if (batch.height != hzd_pen.height) {
            if (take_rows(box, 0, (int16_t)(top - 1))) {
                panel->mono.draws.fill(hzd_pen.canvas, box, batch.columns.paper);
            }
            if (take_rows(box, (int16_t)(top + batch.height), INT16_MAX)) {
                panel->mono.draws.fill(hzd_pen.canvas, box, batch.columns.paper);
            }
        }
        if (take_rows(box, top, (int16_t)(top + batch.height - 1))) {
            batch.columns.hidden_rows = (uint8_t)(box->top - top);
            panel->columns(&batch.columns);
        }
    }
    return batch.code;
}

#endif
