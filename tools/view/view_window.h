/* A window that shows a panel and reports the keyboard. There is one at a time. */
#ifndef HZD_VIEW_WINDOW_H
#define HZD_VIEW_WINDOW_H

#include "view.h"

typedef struct view_window view_window_t;

typedef enum {
    VIEW_KEY_PRESSED,
    VIEW_KEY_RELEASED,
    VIEW_CLOSED /**< by its button, or by Ctrl+Q */
} view_event_kind_t;

typedef struct {
    view_event_kind_t kind;
    /**
     * "up", "down", "left", "right", "enter", "back", "page", an encoder's "cw" and "ccw", or a
     * printable ASCII character.
     */
    char key[sizeof "enter"];
} view_event_t;

/** Returns NULL with the reason, as when there is no display. */
view_window_t *view_window_open(const char *title, const view_t *view, problem_t *problem);

/** Takes NULL too. */
void view_window_close(view_window_t *window);

void view_window_show(view_window_t *window, const uint8_t *pixels);

/** Never waits: false if there is no event. The keyboard's own auto-repeat is left out. */
bool view_window_poll(view_window_t *window, view_event_t *event);

#endif
