#include "panel/mono.h"

enum {
    /* Tiles lie on multiples of their size, so a panel that packs rows or columns writes whole
     * bytes. */
    TILE_WIDTH = 32,
    TILE_HEIGHT = 8,
    TILE_STRIDE = TILE_WIDTH / 8 + 1
};

hzd_status_t hzd_mono_canvas_init(hzd_canvas_t *canvas, const hzd_mono_panel_t *panel,
                                  int16_t width, int16_t height)
{
    const bool fits =
        width >= 1 && width <= HZD_MONO_MOST_WIDTH && height >= 1 && height <= HZD_MONO_MOST_HEIGHT;

    hzd_canvas_init(canvas, &panel->draws, fits ? width : 0, fits ? height : 0);
    canvas->page = HZD_MONO_PAGE;
    return fits ? HZD_OK : HZD_ERROR_RANGE;
}

bool hzd_is_monochrome(const hzd_canvas_t *canvas)
{
    return hzd_is_mono(canvas);
}

void hzd_fill_by_blit(const hzd_canvas_t *canvas, const hzd_box_t *box, hzd_colour_t colour)
{
    const hzd_blit_t blit = {*box, NULL, 0, 0, colour, colour};

    canvas->panel->blit(canvas, &blit);
}

void hzd_blit_by_pixel(const hzd_canvas_t *canvas, const hzd_blit_t *blit)
{
    uint16_t row = 0;

    for (int16_t y = blit->box.top; y <= blit->box.bottom; y++) {
        uint16_t bit = blit->skip;

        for (int16_t x = blit->box.left; x <= blit->box.right; x++, bit++) {
            const bool inked = blit->bits != NULL && (blit->bits[row + bit / 8] & 0x80 >> bit % 8);

            canvas->panel->pixel(canvas, x, y, inked ? blit->ink : blit->paper);
        }
        row = (uint16_t)(row + blit->stride);
    }
}

static void read_box(const hzd_canvas_t *canvas, const hzd_box_t *box, uint8_t *bits)
{
    ((const hzd_mono_panel_t *)canvas->panel)->read(canvas, box, bits, TILE_STRIDE);
}

hzd_colour_t hzd_mono_pixel(const hzd_canvas_t *canvas, int16_t x, int16_t y)
{
    const hzd_box_t box = {(int16_t)(x & ~7), y, x, y};
    uint8_t bits;

    read_box(canvas, &box, &bits);
    return bits & 0x80 >> (x & 7) ? HZD_ON : HZD_OFF;
}

static HZD_NOINLINE void move_tile(const hzd_canvas_t *canvas, const hzd_box_t *tile, int16_t dx,
                                   int16_t dy)
{
    uint8_t bits[TILE_STRIDE * TILE_HEIGHT];
    const int16_t from = (int16_t)(tile->left - dx);
    hzd_blit_t blit = {{(int16_t)(from & ~7), (int16_t)(tile->top - dy),
                        (int16_t)(tile->right - dx), (int16_t)(tile->bottom - dy)},
                       bits,
                       TILE_STRIDE,
                       (uint8_t)(from & 7),
                       HZD_ON,
                       HZD_OFF};

    read_box(canvas, &blit.box, bits);
    blit.box = *tile;
    canvas->panel->blit(canvas, &blit);
}

/* Takes the next piece off the span from `*first` to `*last`, from the end that it moves toward. */
static void take_piece(int16_t *first, int16_t *last, int16_t shift, uint8_t size,
                       int16_t *piece_first, int16_t *piece_last)
{
    *piece_first = *first;
    *piece_last = *last;
    if (shift > 0) {
        const int16_t edge = (int16_t)(*last & -(int16_t)size);

        *piece_first = edge > *first ? edge : *first;
        *last = (int16_t)(edge - 1);
    } else {
        const int16_t edge = (int16_t)(*first | (size - 1));

        *piece_last = edge < *last ? edge : *last;
        *first = (int16_t)(edge + 1);
    }
}

static HZD_NOINLINE void move_by_tiles(const hzd_canvas_t *canvas, const hzd_box_t *box, int16_t dx,
                                       int16_t dy)
{
    hzd_box_t rest = *box;
    hzd_box_t tile;

    while (rest.top <= rest.bottom) {
        take_piece(&rest.top, &rest.bottom, dy, TILE_HEIGHT, &tile.top, &tile.bottom);
        rest.left = box->left;
        rest.right = box->right;
        while (rest.left <= rest.right) {
            take_piece(&rest.left, &rest.right, dx, TILE_WIDTH, &tile.left, &tile.right);
            move_tile(canvas, &tile, dx, dy);
        }
    }
}

void hzd_mono_move(const hzd_canvas_t *canvas, const hzd_box_t *box, int16_t dx, int16_t dy)
{
    if (dx == 0 && dy == 0) {
        return;
    }
    if (canvas->page == HZD_MOVING_PAGE) {
        ((const hzd_moving_panel_t *)canvas->panel)->move(canvas, box, dx, dy);
    } else {
        move_by_tiles(canvas, box, dx, dy);
    }
}
