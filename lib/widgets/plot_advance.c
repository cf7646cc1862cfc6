/*
 * Paints only the pixels that a new sample changes. In a column, each trace gains some heights and
 * loses others. A pixel is left to the topmost trace that had or has it, so it is drawn once.
 */
#include "widgets/plot.h"

enum {
    LEAST_FILL = 4 /* Fewer pixels are quicker one by one. */
};

typedef struct {
    hzd_span_t old, now;
} change_t;

typedef struct {
    const hzd_canvas_t *canvas;
    int16_t x, bottom;
    uint16_t column;
    uint8_t lowest, highest; /* The heights that show. */
    change_t changes[HZD_MOST_TRACES];
    hzd_plot_t plot;
} pen_t;

static HZD_INLINE void paint_pixel(const pen_t *pen, uint8_t height, hzd_colour_t colour)
{
    pen->canvas->panel->pixel(pen->canvas, pen->x, (int16_t)(pen->bottom - height), colour);
}

static HZD_NOINLINE void fill(const pen_t *pen, uint8_t low, uint8_t high, hzd_colour_t colour)
{
    const hzd_box_t box = {pen->x, (int16_t)(pen->bottom - high), pen->x,
                           (int16_t)(pen->bottom - low)};

    pen->canvas->panel->fill(pen->canvas, &box, colour);
}

static void paint_run(const pen_t *pen, uint8_t low, uint8_t high, hzd_colour_t ink, uint8_t dashes)
{
    if (dashes == HZD_SOLID && (uint8_t)(high - low) >= LEAST_FILL - 1) {
        fill(pen, low, high, ink);
        return;
    }
    for (uint8_t bit = (uint8_t)(1U << (low & 7)); low <= high; low++) {
        paint_pixel(pen, low, dashes & bit ? ink : pen->plot.paper);
        bit = (uint8_t)(bit << 1 | bit >> 7);
    }
}

static void paint_grid(const pen_t *pen, uint8_t low, uint8_t high)
{
    const hzd_plot_t *plot = &pen->plot;
    const bool on_line = hzd_plot_has_line_at(plot, pen->column);
    const hzd_colour_t ink = on_line ? plot->grid : plot->paper;
    const uint8_t dashes = on_line ? plot->dots : HZD_SOLID;

    if (hzd_pattern_has(plot->dots, (uint8_t)pen->column)) {
        for (const uint16_t *line = &plot->heights.at[1]; (uint8_t)*line <= high; line++) {
            const uint8_t height = (uint8_t)*line;

            if (height >= low) {
                if (height != low) {
                    paint_run(pen, low, (uint8_t)(height - 1), ink, dashes);
                }
                paint_pixel(pen, height, plot->grid);
                if (height == high) {
                    return;
                }
                low = (uint8_t)(height + 1);
            }
        }
    }
    paint_run(pen, low, high, ink, dashes);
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

/* Paints heights from `low` that look alike, unless a trace above sees to them. Gives the last. */
static HZD_INLINE uint8_t paint_alike(const pen_t *pen, uint8_t changed, uint8_t low, uint8_t high)
{
    const change_t *change = pen->changes;
    uint8_t trace = 0;

    for (; trace != changed; trace++, change++) {
        if (has(&change->old, low, &high) || has(&change->now, low, &high)) {
            return high;
        }
    }
    for (; trace != pen->plot.traces; trace++, change++) {
        if (has(&change->now, low, &high)) {
            paint_run(pen, low, high, pen->plot.inks[trace], change->now.dashes);
            return high;
        }
    }
    paint_grid(pen, low, high);
    return high;
}

static void paint_heights(const pen_t *pen, uint8_t trace, uint8_t low, uint8_t high)
{
    low = low > pen->lowest ? low : pen->lowest;
    high = high < pen->highest ? high : pen->highest;
    while (low <= high) {
        low = (uint8_t)(paint_alike(pen, trace, low, high) + 1);
    }
}

static HZD_INLINE void paint_change(const pen_t *pen, uint8_t trace, const change_t *change)
{
    const hzd_span_t old = change->old;
    const hzd_span_t now = change->now;
    const uint8_t low = old.low < now.low ? old.low : now.low;
    const uint8_t high = old.high > now.high ? old.high : now.high;
    const uint8_t shared_low = old.low ^ now.low ^ low;
    const uint8_t shared_high = old.high ^ now.high ^ high;

    if (shared_low > shared_high) {
        if (old.low <= old.high) {
            paint_heights(pen, trace, old.low, old.high);
        }
        if (now.low <= now.high) {
            paint_heights(pen, trace, now.low, now.high);
        }
    } else if (old.dashes != now.dashes) {
        paint_heights(pen, trace, low, high);
    } else {
        if (low != shared_low) {
            paint_heights(pen, trace, low, (uint8_t)(shared_low - 1));
        }
        if (high != shared_high) {
            paint_heights(pen, trace, (uint8_t)(shared_high + 1), high);
        }
    }
}

/* The samples that a column joins: before the change, and after it. */
typedef struct {
    const uint8_t *old_before, *old, *before, *now;
} joins_t;

static void paint_column(pen_t *pen, const joins_t *joins)
{
    const uint8_t traces = pen->plot.traces;
    change_t *change = pen->changes;

    for (uint8_t trace = 0; trace != traces; trace++, change++) {
        hzd_span_join(&change->old, joins->old_before[trace], joins->old[trace]);
        hzd_span_join(&change->now, joins->before[trace], joins->now[trace]);
        if (pen->plot.monochrome) {
            hzd_span_dash(&change->old, trace, pen->column);
            hzd_span_dash(&change->now, trace, pen->column);
        }
    }
    change = pen->changes;
    for (uint8_t trace = 0; trace != traces; trace++, change++) {
        paint_change(pen, trace, change);
    }
}

/* Puts the pen at a column. False if that is not in the piece. */
static bool move_pen(pen_t *pen, const hzd_box_t *piece, uint16_t column)
{
    pen->column = column;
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
    joins_t joins;

    if (move_pen(pen, piece, chart->next)) {
        joins.old_before = joins.old = plot->no_sample;
        joins.before = sample_before(plot, pen->column);
        joins.now = sample;
        paint_column(pen, &joins);
    }
    if (move_pen(pen, piece, hzd_chart_wrap(chart, chart->next + (unsigned)HZD_SWEEP_GAP))) {
        joins.old_before = sample_before(plot, pen->column);
        joins.old = hzd_chart_slot(chart, pen->column);
        joins.before = joins.now = plot->no_sample;
        paint_column(pen, &joins);
    }
}

static void scroll(pen_t *pen, const hzd_box_t *piece, const uint8_t *sample)
{
    const hzd_chart_t *chart = pen->plot.chart;
    const uint8_t *const oldest = hzd_chart_slot(chart, chart->next);
    const uint8_t *const end = hzd_chart_slot(chart, chart->columns);
    joins_t joins;

    joins.old_before = joins.before = pen->plot.no_sample;
    joins.old = oldest;
    for (uint16_t column = 0; column != chart->columns; column++) {
        const uint8_t *next = joins.old + chart->traces;

        next = next == end ? chart->samples : next;
        joins.now = next == oldest ? sample : next;
        if (move_pen(pen, piece, column)) {
            paint_column(pen, &joins);
        }
        joins.old_before = joins.old;
        joins.before = joins.old = next;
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
    pen.bottom = chart->bottom;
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
