/*
 * Paints only the pixels that a new sample changes. In a column, each trace gains some heights and
 * loses others. A pixel is left to the topmost trace that had or has it, so it is drawn once.
 */
#include "widgets/plot.h"

enum {
    LEAST_FILL = 5 /* Fewer pixels are quicker one by one. */
};

typedef struct {
    hzd_span_t old, now;
    hzd_colour_t ink;
} change_t;

typedef struct {
    void (*pixel)(const hzd_canvas_t *canvas, int16_t x, int16_t y, hzd_colour_t colour);
    const hzd_canvas_t *canvas;
    int16_t x, bottom;
    uint16_t column;
    uint8_t lowest, highest;    /* The heights that show. */
    bool on_line;               /* The column is an upright line of the grid. */
    bool crossed;               /* The level lines have a dot in this column. */
    const change_t *end;        /* Of the traces. */
    const change_t *limits_end; /* The limits follow them, as traces that never change. */
    hzd_plot_t plot;
    change_t changes[HZD_MOST_TRACES + HZD_MOST_LIMITS];
} pen_t;

static HZD_INLINE void paint_pixel(const pen_t *pen, uint8_t height, hzd_colour_t colour)
{
    pen->pixel(pen->canvas, pen->x, (int16_t)(pen->bottom - height), colour);
}

static HZD_NOINLINE void fill(const pen_t *pen, uint8_t low, uint8_t high, hzd_colour_t colour)
{
    const hzd_box_t box = {pen->x, (int16_t)(pen->bottom - high), pen->x,
                           (int16_t)(pen->bottom - low)};

    pen->canvas->panel->fill(pen->canvas, &box, colour);
}

static HZD_NOINLINE void paint_dashes(const pen_t *pen, uint8_t low, uint8_t high, hzd_colour_t ink,
                                      uint8_t dashes)
{
    for (; low <= high; low++) {
        paint_pixel(pen, low, hzd_pattern_has(dashes, low) ? ink : pen->plot.paper);
    }
}

static HZD_INLINE void paint_solid(const pen_t *pen, uint8_t low, uint8_t high, hzd_colour_t colour)
{
    if ((uint8_t)(high - low) >= LEAST_FILL - 1) {
        fill(pen, low, high, colour);
        return;
    }
    do {
        paint_pixel(pen, low, colour);
    } while (low++ != high);
}

static HZD_INLINE void paint_line(const pen_t *pen, uint8_t low, uint8_t high, hzd_colour_t ink,
                                  uint8_t dashes)
{
    if (dashes == HZD_SOLID) {
        paint_solid(pen, low, high, ink);
    } else {
        paint_dashes(pen, low, high, ink, dashes);
    }
}

/* The grid between two of its level lines. */
static HZD_NOINLINE void paint_between(const pen_t *pen, uint8_t low, uint8_t high)
{
    paint_line(pen, low, high, pen->on_line ? pen->plot.grid : pen->plot.paper,
               pen->on_line ? pen->plot.dots : HZD_SOLID);
}

/* `line` is the first level line among the heights. */
static HZD_NOINLINE void paint_across(const pen_t *pen, uint8_t low, uint8_t high,
                                      const uint16_t *line)
{
    for (; low <= high && (uint8_t)*line <= high; line++) {
        const uint8_t height = (uint8_t)*line;

        if (height > low) {
            paint_between(pen, low, (uint8_t)(height - 1));
        }
        paint_pixel(pen, height, pen->plot.grid);
        low = (uint8_t)(height + 1);
    }
    if (low <= high) {
        paint_between(pen, low, high);
    }
}

static HZD_INLINE void paint_grid(const pen_t *pen, uint8_t low, uint8_t high)
{
    const uint16_t *line = &pen->plot.heights.at[1];
    uint8_t height;

    do {
        height = (uint8_t)*line++;
        HZD_KEEP_NARROW(height);
    } while (height < low);
    if (pen->crossed && height <= high) {
        paint_across(pen, low, high, line - 1);
    } else if (pen->on_line) {
        paint_between(pen, low, high);
    } else {
        paint_solid(pen, low, high, pen->plot.paper);
    }
}

/* Whether a span has the height `low`. Either way, shortens the run to where that stays so. */
static HZD_INLINE bool has(const hzd_span_t *span, uint8_t low, uint8_t *high)
{
    if (span->low > low) {
        if (span->low <= *high) {
            *high = (uint8_t)(span->low - 1);
        }
        return false;
    }
    if (span->high < low) {
        return false;
    }
    if (span->high < *high) {
        *high = span->high;
    }
    return true;
}

/* Paints the run that starts at `low`, unless it is left to a trace above. Gives its last height.
 */
static HZD_INLINE uint8_t paint_run(const pen_t *pen, const change_t *changed, uint8_t low,
                                    uint8_t high)
{
    const change_t *change = pen->changes;

    for (; change != changed; change++) {
        if (has(&change->old, low, &high) || has(&change->now, low, &high)) {
            return high;
        }
    }
    for (; change != pen->limits_end; change++) {
        if (has(&change->now, low, &high)) {
            paint_line(pen, low, high, change->ink, change->now.dashes);
            return high;
        }
    }
    paint_grid(pen, low, high);
    return high;
}

static HZD_NOINLINE void paint_heights(const pen_t *pen, const change_t *changed, uint8_t low,
                                       uint8_t high)
{
    low = low > pen->lowest ? low : pen->lowest;
    high = high < pen->highest ? high : pen->highest;
    while (low <= high) {
        low = (uint8_t)(paint_run(pen, changed, low, high) + 1);
    }
}

static HZD_INLINE void paint_change(const pen_t *pen, const change_t *change)
{
    const hzd_span_t old = change->old;
    const hzd_span_t now = change->now;
    const uint8_t low = old.low < now.low ? old.low : now.low;
    const uint8_t high = old.high > now.high ? old.high : now.high;
    const uint8_t shared_low = old.low ^ now.low ^ low;
    const uint8_t shared_high = old.high ^ now.high ^ high;

    if (shared_low > shared_high) {
        if (old.low <= old.high) {
            paint_heights(pen, change, old.low, old.high);
        }
        if (now.low <= now.high) {
            paint_heights(pen, change, now.low, now.high);
        }
    } else if (old.dashes != now.dashes) {
        paint_heights(pen, change, low, high);
    } else {
        if (low != shared_low) {
            paint_heights(pen, change, low, (uint8_t)(shared_low - 1));
        }
        if (high != shared_high) {
            paint_heights(pen, change, (uint8_t)(shared_high + 1), high);
        }
    }
}

static HZD_NOINLINE void dash(pen_t *pen)
{
    for (uint8_t trace = 0; trace != pen->plot.traces; trace++) {
        hzd_span_dash(&pen->changes[trace].old, trace, pen->column);
        hzd_span_dash(&pen->changes[trace].now, trace, pen->column);
    }
    pen->limits_end = pen->end;
    if (hzd_pattern_has(HZD_LIMIT_DASHES, (uint8_t)pen->column)) {
        pen->limits_end += pen->plot.limit_count;
    }
}

static HZD_NOINLINE void paint_column(pen_t *pen)
{
    if (pen->plot.monochrome) {
        dash(pen);
    }
    for (const change_t *change = pen->changes; change != pen->end; change++) {
        paint_change(pen, change);
    }
}

static HZD_NOINLINE void join_old(pen_t *pen, const uint8_t *before, const uint8_t *sample)
{
    for (change_t *change = pen->changes; change != pen->end; change++) {
        hzd_span_join(&change->old, *before++, *sample++);
    }
}

static HZD_NOINLINE void join_new(pen_t *pen, const uint8_t *before, const uint8_t *sample)
{
    for (change_t *change = pen->changes; change != pen->end; change++) {
        hzd_span_join(&change->now, *before++, *sample++);
    }
}

/* Puts the pen at a column. False if that is not in the piece. */
static bool move_pen(pen_t *pen, const hzd_box_t *piece, uint16_t column)
{
    const uint16_t *line = &pen->plot.columns.at[1];

    while (*line < column) {
        line++;
    }
    pen->column = column;
    pen->on_line = *line == column;
    pen->crossed = pen->plot.dots == HZD_SOLID ? !pen->on_line
                                               : hzd_pattern_has(pen->plot.dots, (uint8_t)column);
    pen->x = (int16_t)(pen->plot.chart->left + (int16_t)column);
    return pen->x >= piece->left && pen->x <= piece->right;
}

static const uint8_t *sample_before(const hzd_plot_t *plot, uint16_t column)
{
    return column == 0 ? plot->no_sample : hzd_chart_slot(plot->chart, (uint16_t)(column - 1));
}

static void sweep(pen_t *pen, const hzd_box_t *piece, const uint8_t *sample)
{
    const hzd_plot_t *plot = &pen->plot;
    const hzd_chart_t *chart = plot->chart;

    if (move_pen(pen, piece, chart->next)) {
        for (change_t *change = pen->changes; change != pen->end; change++) {
            hzd_span_empty(&change->old);
        }
        join_new(pen, sample_before(plot, pen->column), sample);
        paint_column(pen);
    }
    if (move_pen(pen, piece, hzd_chart_wrap(chart, chart->next + (unsigned)HZD_SWEEP_GAP))) {
        join_old(pen, sample_before(plot, pen->column), hzd_chart_slot(chart, pen->column));
        for (change_t *change = pen->changes; change != pen->end; change++) {
            hzd_span_empty(&change->now);
        }
        paint_column(pen);
    }
}

/* A column's spans, from three samples in a row. False if they are what they were. */
static HZD_NOINLINE bool join_both(pen_t *pen, const uint8_t *before, const uint8_t *old,
                                   const uint8_t *next)
{
    uint8_t differences = 0;

    for (change_t *change = pen->changes; change != pen->end; change++) {
        const uint8_t first = *before++;
        const uint8_t second = *old++;
        const uint8_t third = *next++;

        hzd_span_join(&change->old, first, second);
        hzd_span_join(&change->now, second, third);
        differences = (uint8_t)(differences | (first ^ second) | (second ^ third));
    }
    return differences != 0;
}

static void scroll(pen_t *pen, const hzd_box_t *piece, const uint8_t *sample)
{
    const hzd_chart_t *chart = pen->plot.chart;
    const uint8_t *const oldest = hzd_chart_slot(chart, chart->next);
    const uint8_t *const end = hzd_chart_slot(chart, chart->columns);
    const uint8_t *before = pen->plot.no_sample;
    const uint8_t *old = oldest;

    for (uint16_t column = 0; column != chart->columns; column++) {
        const uint8_t *next = old + chart->traces == end ? chart->samples : old + chart->traces;

        if (join_both(pen, before, old, next == oldest ? sample : next) &&
            move_pen(pen, piece, column)) {
            if (column == 0) {
                join_new(pen, pen->plot.no_sample, next);
            }
            paint_column(pen);
        }
        before = old;
        old = next;
    }
}

void hzd_plot_advance(const hzd_chart_t *chart, const uint8_t *sample)
{
    const hzd_widget_t *widget = &chart->widget;
    hzd_box_t piece = hzd_plot_box(chart);
    hzd_pieces_t pieces;
    pen_t pen;

    if (!hzd_widget_is_on_screen(widget)) {
        return;
    }
    hzd_plot_init(&pen.plot, chart);
    pen.canvas = widget->ui->canvas;
    pen.pixel = pen.canvas->panel->pixel;
    pen.bottom = chart->bottom;
    pen.end = &pen.changes[chart->traces];
    for (uint8_t trace = 0; trace < chart->traces; trace++) {
        pen.changes[trace].ink = pen.plot.inks[trace];
    }
    pen.limits_end = pen.end + pen.plot.limit_count;
    for (uint8_t at = 0; at < pen.plot.limit_count; at++) {
        change_t *limit = &pen.changes[chart->traces + at];

        hzd_span_join(&limit->now, HZD_NO_HEIGHT, pen.plot.limits[at].height);
        limit->ink = pen.plot.limits[at].ink;
    }
    hzd_pieces_start(&pieces, widget->ui, widget->next, &piece);
    while (hzd_pieces_next(&pieces, &piece)) {
        pen.lowest = (uint8_t)(chart->bottom - piece.bottom);
        pen.highest = (uint8_t)(chart->bottom - piece.top);
        if (hzd_chart_scrolls(chart)) {
            scroll(&pen, &piece, sample);
        } else {
            sweep(&pen, &piece, sample);
        }
    }
}
