#include "widgets/polar.h"

#include "draw/direction.h"

static int8_t shorten(int16_t coordinate)
{
    const uint16_t size = (uint16_t)(coordinate < 0 ? -coordinate : coordinate);
    const int8_t shorter = (int8_t)((size - size / 128U + 128U) >> 8);

    return (int8_t)(coordinate < 0 ? -shorter : shorter);
}

hzd_heading_t hzd_heading(uint16_t degrees)
{
    const hzd_point_t direction = hzd_direction(degrees);
    const hzd_heading_t heading = {shorten(direction.x), shorten(direction.y)};

    return heading;
}

static uint8_t size_of(int8_t value)
{
    return (uint8_t)(value < 0 ? -value : value);
}

static uint8_t longer_side(hzd_heading_t heading)
{
    const uint8_t x = size_of(heading.x);
    const uint8_t y = size_of(heading.y);

    return x > y ? x : y;
}

int8_t hzd_heading_reach(int8_t coordinate, uint8_t distance)
{
    const uint16_t product = (uint16_t)(size_of(coordinate) * distance);
    const int8_t reach = (int8_t)((product + product / 128U + 64U) / 128U);

    return (int8_t)(coordinate < 0 ? -reach : reach);
}

static void find_extent(int16_t centre, int8_t heading, uint8_t near_end, uint8_t far_end,
                        uint8_t margin, int16_t *first, int16_t *last)
{
    *first =
        (int16_t)(centre + hzd_heading_reach(heading, heading < 0 ? far_end : near_end) - margin);
    *last =
        (int16_t)(centre + hzd_heading_reach(heading, heading < 0 ? near_end : far_end) + margin);
}

void hzd_ray_init(hzd_ray_t *ray, hzd_point_t centre, hzd_heading_t heading, uint8_t near_end,
                  uint8_t far_end, uint8_t taper)
{
    const uint8_t margin = (uint8_t)(2 + ((uint16_t)(far_end - near_end) * taper >> 8));
    hzd_box_t *bounds = &ray->bounds;

    ray->centre = centre;
    ray->heading = heading;
    ray->near_end = (int16_t)(near_end * HZD_UNIT - HZD_UNIT / 2);
    ray->far_end = (int16_t)(far_end * HZD_UNIT + HZD_UNIT / 2);
    ray->taper = taper;
    find_extent(centre.x, heading.x, near_end, far_end, margin, &bounds->left, &bounds->right);
    find_extent(centre.y, heading.y, near_end, far_end, margin, &bounds->top, &bounds->bottom);
}

/* How far a tapered ray reaches to each side, beyond a thin one, at a distance from its far end. */
static HZD_INLINE int16_t widening(uint16_t from_end, uint8_t taper)
{
    return (int16_t)((uint8_t)(from_end >> 7) * taper >> 1);
}

/* A row's pixels, of which the first is so far from the ray's far end, and so far to its side. */
static HZD_NOINLINE uint8_t ray_bits(const hzd_ray_t *ray, int16_t thin, uint16_t from_end,
                                     int16_t aside)
{
    const uint16_t length = (uint16_t)(ray->far_end - ray->near_end);
    const int16_t x = ray->heading.x;
    const int16_t y = ray->heading.y;
    const uint8_t taper = ray->taper;
    uint8_t bits = 0;

    for (uint8_t bit = 0x80; bit != 0; bit >>= 1) {
        if (from_end <= length &&
            (aside < 0 ? -aside : aside) - thin <= widening(from_end, taper)) {
            bits = (uint8_t)(bits | bit);
        }
        from_end = (uint16_t)(from_end - (uint16_t)x);
        aside = (int16_t)(aside + y);
    }
    return bits;
}

void hzd_ray_flip(hzd_stencil_t *stencil, const hzd_ray_t *ray)
{
    hzd_box_t box = ray->bounds;

    if (!hzd_intersect(&box, &stencil->tile)) {
        return;
    }
    const int16_t x = ray->heading.x;
    const int16_t y = ray->heading.y;
    const int16_t dx = (int16_t)(stencil->x - ray->centre.x);
    const int16_t dy = (int16_t)(box.top - ray->centre.y);
    const int16_t thin = longer_side(ray->heading) / 2;
    const int16_t widest =
        (int16_t)(thin + widening((uint16_t)(ray->far_end - ray->near_end), ray->taper));
    /* Most rows lie all to one side, which their first pixel tells. */
    const int16_t least = (int16_t)(-widest - (y > 0 ? y * (HZD_TILE_COLUMNS - 1) : 0));
    const int16_t most = (int16_t)(widest - (y < 0 ? y * (HZD_TILE_COLUMNS - 1) : 0));
    uint16_t from_end = (uint16_t)((uint16_t)ray->far_end - (uint16_t)(dx * x + dy * y));
    int16_t aside = (int16_t)(dx * y - dy * x);
    uint8_t *row = &stencil->layer[box.top - stencil->tile.top];

    for (uint8_t rows = (uint8_t)(box.bottom - box.top + 1); rows != 0; rows--, row++) {
        if (aside >= least && aside <= most) {
            *row ^= ray_bits(ray, thin, from_end, aside);
            stencil->marked = true;
        }
        from_end = (uint16_t)(from_end - (uint16_t)y);
        aside = (int16_t)(aside - x);
    }
}

static uint16_t square(int16_t value)
{
    const uint8_t size = (uint8_t)(value < 0 ? -value : value);

    return (uint16_t)((uint16_t)size * size);
}

/* The squared distance at which pixels stop counting as inside a radius. */
static uint16_t edge_of(uint8_t radius)
{
    return (uint16_t)(radius == 0 ? 0 : square(radius) - radius + 1U);
}

static bool clip_band(const hzd_stencil_t *stencil, const hzd_band_t *band, hzd_box_t *box)
{
    box->left = (int16_t)(band->centre.x - band->outer);
    box->top = (int16_t)(band->centre.y - band->outer);
    box->right = (int16_t)(band->centre.x + band->outer);
    box->bottom = (int16_t)(band->centre.y + band->outer);
    return hzd_intersect(box, &stencil->tile);
}

static uint16_t farthest(int16_t first, int16_t last, int16_t centre)
{
    return square((int16_t)(centre - first > last - centre ? centre - first : last - centre));
}

bool hzd_band_touches(const hzd_stencil_t *stencil, const hzd_band_t *band)
{
    hzd_box_t box;

    return clip_band(stencil, band, &box) &&
           farthest(box.left, box.right, band->centre.x) +
                   farthest(box.top, box.bottom, band->centre.y) >=
               edge_of(band->inner);
}

/* A row's pixels that are in the half turn clockwise from a heading. */
static uint8_t bits_past(hzd_heading_t heading, int16_t dx, int16_t dy)
{
    int16_t aside = (int16_t)(dy * heading.x - dx * heading.y);
    uint8_t bits = 0;

    for (uint8_t bit = 0x80; bit != 0; bit >>= 1, aside = (int16_t)(aside - heading.y)) {
        if (aside >= 0) {
            bits = (uint8_t)(bits | bit);
        }
    }
    return bits;
}

/* A row's pixels whose squared distance is one of `count` from that which gives the first `beyond`.
 */
static uint8_t ring_bits(uint16_t beyond, uint16_t count, int16_t dx)
{
    uint16_t growth = (uint16_t)(2 * dx + 1);
    uint8_t bits = 0;

    for (uint8_t bit = 0x80; bit != 0; bit >>= 1, growth = (uint16_t)(growth + 2)) {
        if (beyond < count) {
            bits = (uint8_t)(bits | bit);
        }
        beyond = (uint16_t)(beyond + growth);
    }
    return bits;
}

void hzd_band_mark(hzd_stencil_t *stencil, const hzd_band_t *band)
{
    hzd_box_t box;

    if (band->sweep == 0 || !clip_band(stencil, band, &box)) {
        return;
    }
    const bool whole = band->sweep >= 360;
    const hzd_heading_t start = hzd_heading(band->start);
    const hzd_heading_t stop = hzd_heading((uint16_t)(band->start + band->sweep));
    const int16_t dx = (int16_t)(stencil->x - band->centre.x);
    const uint16_t first = (uint16_t)(square(dx) - edge_of(band->inner));
    const uint16_t count = (uint16_t)(edge_of((uint8_t)(band->outer + 1)) - edge_of(band->inner));
    uint8_t *row = &stencil->layer[box.top - stencil->tile.top];

    for (int16_t y = box.top; y <= box.bottom; y++, row++) {
        const int16_t dy = (int16_t)(y - band->centre.y);
        uint8_t bits = ring_bits((uint16_t)(first + square(dy)), count, dx);

        if (bits != 0 && !whole) {
            const uint8_t begun = bits_past(start, dx, dy);
            const uint8_t ended = bits_past(stop, dx, dy);

            bits = (uint8_t)(bits & (band->sweep > 180 ? begun | ~ended : begun & ~ended));
        }
        *row = (uint8_t)(*row | (bits & band->texture[y & 1]));
    }
    stencil->marked = true;
}
