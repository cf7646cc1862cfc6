#include "draw/segment.h"

/* Steps from a start, in the direction of travel. */
typedef struct {
    int32_t fewest, most;
} reach_t;

static reach_t reach_of(int32_t start, int16_t low, int16_t high, bool descending)
{
    return descending ? (reach_t){start - high, start - low} : (reach_t){low - start, high - start};
}

static uint16_t distance(int16_t a, int16_t b)
{
    return (uint16_t)(a < b ? (uint16_t)b - (uint16_t)a : (uint16_t)a - (uint16_t)b);
}

/* The first pixel that is `steps` along the minor axis, for 1 <= steps <= rise. */
static uint16_t first_pixel_at(const hzd_segment_t *segment, uint16_t steps)
{
    const uint32_t needed = (uint32_t)steps * segment->run - hzd_segment_bias(segment->run);

    return (uint16_t)((needed - 1) / segment->rise + 1);
}

static bool narrow(hzd_segment_t *segment, int32_t first, int32_t last)
{
    if (first > segment->last || last < segment->first || first > last) {
        return false;
    }
    if (first > segment->first) {
        segment->first = (uint16_t)first;
    }
    if (last < segment->last) {
        segment->last = (uint16_t)last;
    }
    return true;
}

static bool narrow_minor(hzd_segment_t *segment, reach_t reach)
{
    if (reach.fewest > segment->rise || reach.most < 0) {
        return false;
    }
    const int32_t first = reach.fewest > 0 ? first_pixel_at(segment, (uint16_t)reach.fewest) : 0;
    const int32_t last = reach.most < segment->rise
                             ? (int32_t)first_pixel_at(segment, (uint16_t)(reach.most + 1)) - 1
                             : segment->run;
    return narrow(segment, first, last);
}

bool hzd_segment_clip(hzd_segment_t *segment, const hzd_canvas_t *canvas, const hzd_point_t *from,
                      const hzd_point_t *to, bool open_end)
{
    const uint16_t width = distance(from->x, to->x);
    const uint16_t height = distance(from->y, to->y);
    const bool steep = height > width;

    segment->run = steep ? height : width;
    segment->rise = steep ? width : height;
    segment->reversed = steep ? to->y < from->y : to->x < from->x;
    if (open_end && segment->run == 0) {
        return false;
    }
    segment->first = open_end && segment->reversed;
    segment->last = (uint16_t)(segment->run - (open_end && !segment->reversed));

    const hzd_point_t *start = segment->reversed ? to : from;
    const hzd_point_t *end = segment->reversed ? from : to;
    const bool left = end->x < start->x;
    const bool up = end->y < start->y;
    const int32_t x = hzd_panel_x(canvas, start->x);
    const int32_t y = hzd_panel_y(canvas, start->y);
    const reach_t across = reach_of(x, canvas->clip.left, canvas->clip.right, left);
    const reach_t down = reach_of(y, canvas->clip.top, canvas->clip.bottom, up);
    const reach_t major = steep ? down : across;

    segment->heading = (uint8_t)((steep ? HZD_HEADING_STEEP : 0) | (left ? HZD_HEADING_LEFT : 0) |
                                 (up ? HZD_HEADING_UP : 0));
    if (!narrow(segment, major.fewest, major.most) ||
        !narrow_minor(segment, steep ? across : down)) {
        return false;
    }

    uint16_t minor = 0;
    segment->slack = segment->run / 2;
    if (segment->first != 0 && segment->rise != 0) {
        const uint32_t sum =
            (uint32_t)segment->first * segment->rise + hzd_segment_bias(segment->run);

        minor = (uint16_t)(sum / segment->run);
        segment->slack = (uint16_t)(segment->run - 1 - (uint16_t)(sum % segment->run));
    }
    const uint16_t dx = steep ? minor : segment->first;
    const uint16_t dy = steep ? segment->first : minor;
    segment->x = (int16_t)(left ? x - dx : x + dx);
    segment->y = (int16_t)(up ? y - dy : y + dy);
    return true;
}
