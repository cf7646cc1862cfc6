/**
 * @file An LED sign of 16 rows, scanned from a timer interrupt. hzd_board.h chooses the driver:
 * CD4094, 74HC595 or 74LS154. See docs/led-wiring.md. Call none of these from a handler.
 */
#ifndef HZD_LED_H
#define HZD_LED_H

#include <hzd/canvas.h>
#include <hzd/config.h>

#ifdef __cplusplus
extern "C" {
#endif

/** The width is the board's HZD_LED_WIDTH. */
#define HZD_LED_HEIGHT 16

/** Brightness is in per cent of the longest time that an LED can be on. */
#define HZD_LED_FULL_BRIGHTNESS 100

/**
 * Starts the scan of a blank sign at full brightness, and makes `canvas` a frame buffer that the
 * sign does not show until hzd_led_show(). It takes Timer 1, the SPI unless the driver is the
 * 74LS154, and RAM for three frames: 6 bytes a column. Enable interrupts yourself: the sign is
 * dark whenever they are off.
 */
void hzd_led_init(hzd_canvas_t *canvas);

/**
 * Shows a copy of the canvas, whole, from the start of the next scan. The canvas keeps its picture,
 * and you may draw on at once. So that no frame is lost, it first waits while hzd_led_is_busy():
 * for one scan at most, and not at all with interrupts off.
 */
void hzd_led_show(void);

/** True from hzd_led_show() until the scan has taken that frame, or is stopped. */
bool hzd_led_is_busy(void);

/** From 0, which is dark, to HZD_LED_FULL_BRIGHTNESS; more is full. It acts from the next scan. */
void hzd_led_set_brightness(uint8_t percent);

/** Darkens the sign and stops its interrupts, until the next hzd_led_init(). */
void hzd_led_stop(void);

#ifdef __cplusplus
}
#endif

#endif
