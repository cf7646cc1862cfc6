/* The panel of widgets.c in colour, on 320x240. */
#ifndef LAYOUT_H
#define LAYOUT_H

#include <hzd/yd2502.h>

#define PANEL_INIT     hzd_yd2502_init
#define THEME          hzd_colour_theme
#define PRESSURE_SCALE 2

#define TITLE         hzd_area(0, 0, 320, 24)
#define PRESSURE_NAME hzd_area(8, 46, 32, 16)
#define PRESSURE      hzd_area(48, 32, 112, 32)
#define METER         hzd_area(176, 40, 136, 20)
#define SPEED_NAME    hzd_area(8, 76, 32, 22)
#define SPEED         hzd_area(48, 76, 152, 22)
#define MODE          hzd_area(48, 106, 152, 22)
#define LIMIT_NAME    hzd_area(8, 136, 32, 24)
#define LIMIT         hzd_area(48, 136, 68, 24)
#define GUARD         hzd_area(124, 136, 76, 24)
#define WELL_NAME     hzd_area(8, 168, 32, 24)
#define WELL          hzd_area(48, 168, 152, 24)
#define RECIPE        hzd_area(216, 78, 96, 114)
#define BATCH_NAME    hzd_area(8, 204, 32, 26)
#define PROGRESS      hzd_area(48, 209, 152, 16)
#define START         hzd_area(216, 204, 96, 26)
#define ALARM         hzd_area(56, 72, 208, 112)

#endif
