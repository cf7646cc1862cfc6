#include "live.h"

#include "panel_view.h"

#define FRAME_MS       20U
#define EVENT_EVERY_MS 5U

/* How long one key may hold up the keyboard, and how long if the one before did so in vain. */
#define PATIENCE_MS       1000U
#define SHORT_PATIENCE_MS 100U

static void show(live_t *live, const simulator_t *simulator)
{
    const uint64_t version = simulator_picture_version(simulator);
    picture_t picture;

    if (version != live->shown_version) {
        live->shown_version = version;
        simulator_render(simulator, &picture);
        view_window_show(live->window, picture.pixels);
    }
}

static void watch_finger(live_t *live, const simulator_t *simulator, uint64_t now_ms)
{
    const bool noticed = finger_was_noticed(&live->finger, simulator, now_ms);
    const unsigned patience = live->is_ignored ? SHORT_PATIENCE_MS : PATIENCE_MS;

    if (noticed || now_ms >= live->finger.moved_ms + patience) {
        live->is_ignored = !noticed;
        live->finger.key = NULL;
    }
}

static void take_event(live_t *live, simulator_t *simulator, uint64_t now_ms)
{
    view_event_t event;

    if (!view_window_poll(live->window, &event)) {
        return;
    }
    live->closed = event.kind == VIEW_CLOSED;
    const char *key = finger_find_key(simulator, event.key);

    if (key) {
        finger_move(&live->finger, simulator, key, event.kind == VIEW_KEY_PRESSED, now_ms);
    }
}

bool live_open(live_t *live, const simulator_t *simulator, const char *title, unsigned scale,
               problem_t *problem)
{
    picture_t picture;

    simulator_render(simulator, &picture);
    const view_t view = panel_view(&picture, scale);

    *live = (live_t){
        .window = view_window_open(title, &view, problem),
        .shown_version = simulator_picture_version(simulator),
    };
    if (live->window) {
        view_window_show(live->window, picture.pixels);
    }
    return live->window != NULL;
}

void live_close(live_t *live)
{
    view_window_close(live->window);
}

void live_advance(live_t *live, simulator_t *simulator, uint64_t now_ms)
{
    if (now_ms >= live->shown_ms + FRAME_MS) {
        live->shown_ms = now_ms;
        show(live, simulator);
    }
    if (live->finger.key) {
        watch_finger(live, simulator, now_ms);
    } else if (now_ms % EVENT_EVERY_MS == 0) {
        take_event(live, simulator, now_ms);
    }
}

void live_idle(live_t *live, const simulator_t *simulator)
{
    view_event_t event;

    show(live, simulator);
    while (!live->closed && view_window_poll(live->window, &event)) {
        live->closed = event.kind == VIEW_CLOSED;
    }
}
