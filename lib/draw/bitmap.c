#include "draw/bitmap.h"

enum {
    TILE_BYTES = 41 /* A row of the widest panel, at any bit. */
};

void hzd_paint_bitmap(const hzd_canvas_t *canvas, const hzd_box_t *box, hzd_part_t *part,
                      hzd_colour_t ink, hzd_colour_t paper)
{
    uint8_t tile[TILE_BYTES];
    hzd_blit_t blit = {.box = *box, .bits = tile, .skip = part->x % 8, .ink = ink, .paper = paper};

    blit.stride = (uint8_t)((blit.skip + box->right - box->left) / 8 + 1);
    part->data.address += (uint32_t)part->y * part->stride + part->x / 8;
    for (; blit.box.top <= box->bottom; blit.box.top = (int16_t)(blit.box.bottom + 1)) {
        uint8_t used = 0;
        uint8_t rows = 0;

        do {
            used = (uint8_t)(used + blit.stride);
            rows++;
        } while (used + blit.stride <= TILE_BYTES && blit.box.top + rows <= box->bottom);

        /* Rows that are wanted whole follow one another, and come in one read. */
        const bool whole = part->stride == blit.stride;
        const uint8_t piece = whole ? used : blit.stride;
        for (uint8_t at = 0; at != used; at = (uint8_t)(at + piece)) {
            hzd_data_read(&part->data, 0, tile + at, piece);
            part->data.address += whole ? used : part->stride;
        }
        blit.box.bottom = (int16_t)(blit.box.top + rows - 1);
        hzd_paint_bits(canvas, &blit, tile, used);
    }
}
