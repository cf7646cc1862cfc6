/* The picture is painted into a tile on the stack, and goes to the canvas through a mask. */
#include "effects/pattern.h"

#include <hzd/framebuffer.h>

#include "draw/paint.h"

#include <string.h>

enum {
    TILE_STRIDE = 8,
    TILE_WIDTH = TILE_STRIDE * 8,
    TILE_HEIGHT = 16,
    SLAT_WIDTH = 8,
    SLAT_HEIGHT = 4,
    SQUARE_SIZE = 8,
    DISSOLVE_STEPS = 16
};

typedef struct {
    hzd_rect_t area; /* Of the zone. It starts on a multiple of 8. */
    int16_t step;
    uint8_t effect;
    uint8_t bits[TILE_STRIDE * TILE_HEIGHT];
} tile_t;

static const uint8_t dots[8] HZD_TABLE = {0x80, 0x40, 0x20, 0x10, 0x08, 0x04, 0x02, 0x01};

/* Each byte goes through this once, from a place of its own. */
static const uint8_t scattered_dots[DISSOLVE_STEPS] HZD_TABLE = {
    0x80, 0, 0x04, 0x20, 0, 0, 0x01, 0, 0x10, 0x02, 0, 0, 0x40, 0, 0x08, 0};

/* The dots of a row of the tile that change in this step. */
static void mask_row(const tile_t *tile, uint8_t y, uint8_t *mask)
{
    const uint8_t step = (uint8_t)tile->step;
    const uint8_t column = (uint8_t)((uint16_t)tile->area.x / 8);
    const uint8_t dot = hzd_port_table_byte(&dots[step % 8]);

    memset(mask, 0, TILE_STRIDE);
    if (tile->effect == HZD_EFFECT_DISSOLVE) {
        uint8_t noise = (uint8_t)(y * 59 + column * 37);

        for (uint8_t i = 0; i < TILE_STRIDE; i++) {
            noise = (uint8_t)(noise * 109 + 89);
            mask[i] = hzd_port_table_byte(&scattered_dots[(noise / 16 + step) % DISSOLVE_STEPS]);
        }
    } else if (tile->effect == HZD_EFFECT_CHEQUER) {
        for (uint8_t i = (column + y / SQUARE_SIZE + step / SQUARE_SIZE) & 1; i < TILE_STRIDE;
             i = (uint8_t)(i + 2)) {
            mask[i] = dot;
        }
    } else if (tile->effect == HZD_EFFECT_DIAGONAL) {
        const uint16_t x = (uint16_t)(tile->step - y - tile->area.x);

        if (x < TILE_WIDTH) {
            mask[x / 8] = hzd_port_table_byte(&dots[x % 8]);
        }
    } else if (tile->effect == HZD_EFFECT_BLINDS) {
        memset(mask, dot, TILE_STRIDE);
    } else if (y % SLAT_HEIGHT == step) {
        memset(mask, 0xFF, TILE_STRIDE);
    }
}

static HZD_NOINLINE void paint_tile(const hzd_stage_t *stage, tile_t *tile)
{
    hzd_stage_t unseen = *stage;

    hzd_framebuffer_init(&unseen.canvas, tile->bits, TILE_WIDTH, TILE_HEIGHT);
    unseen.canvas.origin.x = (int16_t)-tile->area.x;
    unseen.canvas.origin.y = (int16_t)-tile->area.y;
    unseen.ink = HZD_ON;
    unseen.blank = HZD_OFF;
    hzd_reveal(&unseen, tile->area.x, tile->area.y, tile->area.width, tile->area.height);
}

/* The first pass keeps the mask's lit dots. Flipping the mask in those gives its dark ones. */
static HZD_NOINLINE void stamp(const hzd_stage_t *stage, tile_t *tile, bool lit)
{
    hzd_blit_t blit;
    uint8_t mask[TILE_STRIDE];
    uint8_t *bits = tile->bits;

    for (uint8_t row = 0; row < (uint8_t)tile->area.height; row++) {
        mask_row(tile, (uint8_t)(tile->area.y + row), mask);
        for (uint8_t i = 0; i < TILE_STRIDE; i++, bits++) {
            *bits = lit ? *bits & mask[i] : *bits ^ mask[i];
        }
    }
    hzd_stage_box(stage, &blit.box, tile->area.x, tile->area.y, tile->area.width,
                  tile->area.height);
    blit.bits = tile->bits;
    blit.stride = TILE_STRIDE;
    blit.skip = 0;
    blit.ink = lit ? stage->ink : stage->blank;
    blit.paper = HZD_TRANSPARENT;
    stage->canvas.panel->blit(&stage->canvas, &blit);
}

static int16_t least(int a, int b)
{
    return (int16_t)(a < b ? a : b);
}

int16_t hzd_pattern_step(hzd_stage_t *stage, uint8_t effect, int16_t step)
{
    const hzd_rect_t *zone = &stage->zone->area;
    tile_t tile;
    hzd_rect_t *area = &tile.area;
    int16_t left = 0;
    int16_t end = zone->width;

    if (effect == HZD_EFFECT_DIAGONAL) {
        left = (int16_t)(step < zone->height ? 0 : (step - zone->height + 1) / 8 * 8);
        end = least(end, step + 1);
    }
    tile.effect = effect;
    tile.step = step;
    for (area->y = 0; area->y < zone->height; area->y = (int16_t)(area->y + TILE_HEIGHT)) {
        for (area->x = left; area->x < end; area->x = (int16_t)(area->x + TILE_WIDTH)) {
            area->width = least(TILE_WIDTH, end - area->x);
            area->height = least(TILE_HEIGHT, zone->height - area->y);
            memset(tile.bits, 0, sizeof tile.bits);
            if (!stage->leaving) {
                paint_tile(stage, &tile);
                stamp(stage, &tile, true);
            }
            stamp(stage, &tile, false);
        }
    }
    switch (effect) {
    case HZD_EFFECT_DISSOLVE:
        return DISSOLVE_STEPS;
    case HZD_EFFECT_CHEQUER:
        return 2 * SQUARE_SIZE;
    case HZD_EFFECT_DIAGONAL:
        return (int16_t)(zone->width + zone->height - 1);
    case HZD_EFFECT_BLINDS:
        return SLAT_WIDTH;
    default:
        return SLAT_HEIGHT;
    }
}
