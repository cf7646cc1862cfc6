/* What the manual's fragments take for granted: the headers, and the reader's own names. */
#ifndef CONTEXT_H
#define CONTEXT_H

#define F_CPU 16000000UL

#include <avr/interrupt.h>
#include <hzd/chart.h>
#include <hzd/effects.h>
#include <hzd/hzd.h>
#include <hzd/ks0108.h>
#include <hzd/led.h>
#include <hzd/menu.h>
#include <hzd/pcf8563.h>
#include <hzd/stream.h>
#include <hzd/yd2502.h>
#include <util/delay.h>

#include "lantern.h"
#include "tick.h"

extern hzd_canvas_t screen, canvas;
extern hzd_font_t font;
extern const hzd_style_t plain;
extern const char *line;
extern uint8_t calibration[16];

extern hzd_keypad_t keypad;
extern hzd_key_t key;
extern hzd_encoder_t knob;
extern uint16_t now_ms;
extern int16_t frequency;

extern hzd_asset_t asset;
extern hzd_menu_t menu;

extern hzd_ui_t ui;
extern hzd_dialog_t alarm;
extern hzd_button_t stop;
extern hzd_chart_t chart;
extern int16_t pressures[2];

void draw_something(void);
void start(void);
void start_measuring(void);

#endif
