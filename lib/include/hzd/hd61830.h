/** @file A 240x128 monochrome LCD with an HD61830 or LC7981, on plain pins. */
#ifndef HZD_HD61830_H
#define HZD_HD61830_H

#include <hzd/canvas.h>

#ifdef __cplusplus
extern "C" {
#endif

enum {
    HZD_HD61830_WIDTH = 240,
    HZD_HD61830_HEIGHT = 128
};

/**
 * Resets the controller, clears the panel while it is dark, and then turns it on. Fails with
 * HZD_ERROR_PANEL_BUSY if the controller stays busy or does not give back what was written, as
 * when it is absent. The canvas is safe to draw on either way.
 */
hzd_status_t hzd_hd61830_init(hzd_canvas_t *screen);

/** Turns the picture on or off. Drawing goes on while it is off, and does not turn it on. */
void hzd_hd61830_display(bool on);

/**
 * HZD_ERROR_PANEL_BUSY once hzd_hd61830_init() has failed or a wait for the controller has run out.
 * Nothing is then sent, and every dot reads as off, until hzd_hd61830_init() is called again.
 */
hzd_status_t hzd_hd61830_status(void);

#ifdef __cplusplus
}
#endif

#endif
