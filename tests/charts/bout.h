/* Seeded calls on a chart and a dial that a third widget partly covers, on the host or the AVR. */
#ifndef HZD_CHARTS_TESTS_BOUT_H
#define HZD_CHARTS_TESTS_BOUT_H

#include <hzd/chart.h>

enum {
    FIRMWARE_BOUTS = 6,
    FIRMWARE_STEPS = 30
};

/* Sets a clip, and shows a new page in it. */
void start_bout(hzd_ui_t *page, hzd_canvas_t *canvas, uint16_t seed);

/* Makes one call, and gives the widget concerned. */
const hzd_widget_t *continue_bout(void);

#endif
