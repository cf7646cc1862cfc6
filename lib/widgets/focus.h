/* Which widget the keys go to. */
#ifndef HZD_FOCUS_H
#define HZD_FOCUS_H

#include "widgets/kind.h"

bool hzd_widget_takes_focus(const hzd_widget_t *widget, uint8_t stop);

/* Moves the focus, to no widget with NULL, and ends any edit. It paints both ends of the move. */
void hzd_ui_move_focus(hzd_ui_t *ui, hzd_widget_t *widget, uint8_t stop);

/* Moves it on by so many stops, or back, round the ends. */
void hzd_ui_step_focus(hzd_ui_t *ui, int16_t steps);

/* If the focus is nowhere, or where it can no longer be, finds it the next place. */
void hzd_ui_mend_focus(hzd_ui_t *ui);

/* How many stops the focus has on the page, or in its open dialog. */
uint16_t hzd_ui_count_stops(const hzd_ui_t *ui);

#endif
