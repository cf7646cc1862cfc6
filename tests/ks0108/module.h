/* The module that this build of the driver expects. */
#ifndef HZD_KS0108_TESTS_MODULE_H
#define HZD_KS0108_TESTS_MODULE_H

#include <hzd/config.h>
#include <hzd/ks0108.h>

#include "mock_lcd.h"
#include "rig.h"

enum {
    WIDTH = HZD_KS0108_CHIPS * 64,
    HEIGHT = 64
};

extern mono_lcd_t *lcd;
extern hzd_canvas_t screen;

void power_up(void);

/* A CMocka set-up function, which also starts the driver. */
int start(void **state);

#endif
