/* The two controllers of 240x128 panels, so that a test can run on each. */
#ifndef HZD_TESTS_CONTROLLERS_H
#define HZD_TESTS_CONTROLLERS_H

#include "mock_lcd.h"
#include "rig.h"

enum {
    WIDTH = 240,
    HEIGHT = 128
};

typedef struct {
    mono_lcd_kind_t kind;
    hzd_status_t (*init)(hzd_canvas_t *screen);
    void (*display)(bool on);
    hzd_status_t (*status)(void);
} controller_t;

extern controller_t hd61830, t6963c;
extern mono_lcd_t *lcd;
extern hzd_canvas_t screen;

/* The test's state is its controller. */
#define ON_BOTH(test)                                                                              \
    {#test " (HD61830)", test, NULL, NULL, &hd61830},                                              \
    {                                                                                              \
#test " (T6963C)", test, NULL, NULL, &t6963c                                               \
    }

void power_up(const controller_t *controller);

/* Powers up, and starts the driver on `screen`. */
void start(const controller_t *controller);

unsigned count_dots(void);

#endif
