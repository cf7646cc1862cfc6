/* The panel of ../widgets/widgets.c on a 240x128 T6963C. */
#ifndef LAYOUT_H
#define LAYOUT_H

#include <hzd/t6963c.h>

#define PANEL_INIT     hzd_t6963c_init
#define THEME          hzd_monochrome_theme
#define PRESSURE_SCALE 1

#define TITLE         hzd_area(0, 0, 240, 16)
#define PRESSURE_NAME hzd_area(0, 18, 32, 16)
#define PRESSURE      hzd_area(36, 18, 72, 16)
#define METER         hzd_area(120, 20, 118, 12)
#define SPEED_NAME    hzd_area(0, 35, 32, 16)
#define SPEED         hzd_area(36, 35, 120, 16)
#define MODE          hzd_area(36, 52, 120, 16)
#define LIMIT_NAME    hzd_area(0, 69, 32, 20)
#define LIMIT         hzd_area(36, 69, 56, 20)
#define GUARD         hzd_area(96, 70, 60, 18)
#define WELL_NAME     hzd_area(0, 90, 32, 20)
#define WELL          hzd_area(36, 90, 120, 20)
#define RECIPE        hzd_area(162, 36, 78, 70)
#define BATCH_NAME    hzd_area(0, 112, 32, 16)
#define PROGRESS      hzd_area(36, 115, 120, 11)
#define START         hzd_area(162, 108, 78, 20)
#define ALARM         hzd_area(40, 36, 160, 68)

#endif
