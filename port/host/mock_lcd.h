/* The monochrome LCD behind the host port. A pin call takes no time: only delays move its clock. */
#ifndef HZD_MOCK_LCD_H
#define HZD_MOCK_LCD_H

#include "models/mono_lcd.h"

/** Fits a module, powers it up afresh and returns it. A fault then aborts the program. */
mono_lcd_t *mock_lcd_power_up(mono_lcd_module_t module, uint32_t seed);

/** The time since then. */
uint64_t mock_lcd_now_ns(void);

void mock_lcd_wait(uint64_t ns);

#endif
