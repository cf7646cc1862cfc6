/**
 * @file Charts and dials. They are widgets, and all that <hzd/widget.h> says holds for them. Their
 * labels are in small digits of their own, so they use no font. A style must outlive its widget,
 * and several may share one. After changing a style, give it to each one's set_style call.
 */
#ifndef HZD_CHART_H
#define HZD_CHART_H

#include <hzd/widget.h>

#ifdef __cplusplus
extern "C" {
#endif

enum {
    HZD_MOST_TRACES = 4,
    HZD_MOST_LIMITS = 4,
    HZD_MOST_DIVISIONS = 16
};

/** An axis, or a dial's scale. Labels that would touch are thinned out. */
typedef struct {
    int16_t from, to;  /**< The values at its bottom or left, and at its other end. */
    uint8_t divisions; /**< Between ticks: 0 is 1, and the most is HZD_MOST_DIVISIONS. */
    uint8_t decimals;  /**< With one, 125 is labelled 12.5. Zeros that all labels end in go. */
    bool unlabelled;   /**< It also has no labels if `from` equals `to`. */
} hzd_scale_t;

/** @name Charts
 * @{ */

/** Where a new sample goes. */
typedef enum {
    HZD_CHART_SWEEP = 0, /**< A pen goes from left to right, behind a gap, and starts again. */
    HZD_CHART_SCROLL = 1 /**< The newest sample is at the right, and all move left. */
} hzd_chart_mode_t;

/** A level line over the grid and under the traces. In monochrome it has short dashes. */
typedef struct {
    int16_t value; /**< One beyond the scale, or HZD_NO_SAMPLE, has no line. */
    uint8_t tone;  /**< An hzd_tone_t. */
} hzd_chart_limit_t;

/** Fields that you leave zero have their plain meaning, now and in future. */
typedef struct {
    hzd_scale_t y;  /**< A value beyond it is drawn at its end. */
    hzd_scale_t x;  /**< Only for the grid and the labels: a sample is always one column. */
    uint8_t mode;   /**< An hzd_chart_mode_t. */
    uint8_t traces; /**< 0 is 1, and the most is HZD_MOST_TRACES. The first is on top. */
    /** An hzd_tone_t for each. In monochrome they are solid, dashed, dotted and dash-dotted. */
    uint8_t tones[HZD_MOST_TRACES];
    const hzd_chart_limit_t *limits; /**< Where they meet, the first is on top. */
    uint8_t limit_count;             /**< The most is HZD_MOST_LIMITS. */
} hzd_chart_style_t;

/** Traces over a grid, with axes. */
typedef struct {
    hzd_widget_t widget; /**< For the hzd_widget_ calls. */
    uint16_t columns; /**< How many samples it holds. 0 if it has no room for a plot. Read only. */

    /* The rest is private and may change. */
    const hzd_chart_style_t *style;
    uint8_t *samples;
    uint16_t next;
    int16_t left, bottom;
    uint8_t rows, traces;
} hzd_chart_t;

/** Enough bytes for the samples of a chart whose area has this width. */
#define HZD_CHART_BYTES(width, traces) ((width) * (traces) + 6)

/**
 * An empty chart, whose area includes its labels. It keeps a byte for each trace and column in
 * `samples`, in a private form. With too few bytes the plot is narrower. It is at most 255 high.
 */
void hzd_chart_init(hzd_chart_t *chart, hzd_ui_t *ui, hzd_rect_t area,
                    const hzd_chart_style_t *style, uint8_t *samples, uint16_t bytes);

/**
 * Takes another style, or the same one changed, and keeps the samples unless the number of traces
 * differs. They move to a new y scale as they were drawn: to the nearest row, and no farther than
 * the old scale's ends. If `columns` changes, the newest stay, and a sweep starts again at the
 * left.
 */
void hzd_chart_set_style(hzd_chart_t *chart, const hzd_chart_style_t *style);

/** Adds a sample, which is one value for each trace. HZD_NO_SAMPLE leaves a break in a trace. */
void hzd_chart_add(hzd_chart_t *chart, const int16_t *values);

/**
 * Replaces all samples with `count` from an array of int16_t in any memory, oldest first, each
 * sample's values together. Of more than it holds, the chart takes the last.
 */
void hzd_chart_load(hzd_chart_t *chart, hzd_data_t values, uint16_t count);

/** Removes all samples. */
void hzd_chart_clear(hzd_chart_t *chart);

/** @}
 * @name History
 * @{ */

/** Samples in the free SRAM. When it is full, each new one replaces the oldest. */
typedef struct {
    uint32_t count;    /**< The samples that it holds. Read only. */
    uint32_t capacity; /**< The most that it can. Read only. */

    /* The rest is private and may change. */
    uint32_t address, next;
    uint8_t traces;
} hzd_history_t;

/**
 * An empty history, in which a sample takes two bytes a trace. HZD_ERROR_RANGE, and a history that
 * stays empty, unless the bytes are all in the free SRAM and hold a sample of 1 to 4 traces.
 */
hzd_status_t hzd_history_init(hzd_history_t *history, uint32_t address, uint32_t bytes,
                              uint8_t traces);

/** Adds a sample, which is one value for each trace. */
void hzd_history_add(hzd_history_t *history, const int16_t *values);

/** Reads a sample. The newest has age 0. Past the oldest it gives false, and HZD_NO_SAMPLE. */
bool hzd_history_get(const hzd_history_t *history, uint32_t age, int16_t *values);

/**
 * Gives each trace's least and greatest value in `count` samples: that of this age, and older ones.
 * Both are HZD_NO_SAMPLE if the trace has no value there.
 */
void hzd_history_extremes(const hzd_history_t *history, uint32_t age, uint32_t count,
                          int16_t *least, int16_t *most);

/**
 * Replaces a chart's samples with that of this age and older ones, `step` to a column; 0 is 1. A
 * trace reaches the highest and the lowest of a column's values there or one column to the left, so
 * no peak is lost but at the left end. A trace that the history lacks is empty.
 */
void hzd_chart_load_history(hzd_chart_t *chart, const hzd_history_t *history, uint32_t age,
                            uint16_t step);

/** @}
 * @name Dials
 * @{ */

/** A band along a part of a dial's scale. */
typedef struct {
    int16_t from, to; /**< Values of the scale. */
    uint8_t tone; /**< An hzd_tone_t. In monochrome alarm is solid, warning half, others sparse. */
} hzd_dial_zone_t;

/** Fields that you leave zero have their plain meaning, now and in future. */
typedef struct {
    hzd_scale_t scale;            /**< It runs clockwise. */
    uint16_t degrees;             /**< The scale's arc, from 90 to 300. 0 is 240. */
    const hzd_dial_zone_t *zones; /**< Where they overlap, the first is on top. */
    uint8_t zone_count;           /**< May be 0. */
} hzd_dial_style_t;

/** A needle on a round scale. */
typedef struct {
    hzd_widget_t widget; /**< For the hzd_widget_ calls. */
    int32_t value;       /**< Read only. */

    /* The rest is private and may change. */
    const hzd_dial_style_t *style;
    hzd_point_t centre;
    uint8_t radius, label_width, label_decimals, label_stride;
} hzd_dial_t;

/**
 * A dial as large as fits the area, up to a radius of 120, and at first HZD_NO_VALUE. The needle
 * has the widget's tone, which starts as HZD_TONE_ACCENT.
 */
void hzd_dial_init(hzd_dial_t *dial, hzd_ui_t *ui, hzd_rect_t area, const hzd_dial_style_t *style);

/** Takes another style, or the same one changed, and keeps the value. */
void hzd_dial_set_style(hzd_dial_t *dial, const hzd_dial_style_t *style);

/** Moves the needle, which stops at the scale's ends. HZD_NO_VALUE or HZD_NO_SAMPLE removes it. */
void hzd_dial_set(hzd_dial_t *dial, int32_t value);

/** @} */

#ifdef __cplusplus
}
#endif

#endif
