/**
 * @file A 192x64 or 128x64 LCD with KS0108 (HD61202) controllers. It needs no frame buffer and no
 * external memory. The pins are named in hzd_board.h, and the options are in <hzd/config.h>.
 */
#ifndef HZD_KS0108_H
#define HZD_KS0108_H

#include <hzd/canvas.h>
#include <hzd/config.h>

#ifdef __cplusplus
extern "C" {
#endif

enum {
    HZD_KS0108_WIDTH = HZD_KS0108_CHIPS * 64,
    HZD_KS0108_HEIGHT = 64
};

/**
 * Takes the pins, resets the panel, clears it while it is dark, and then turns it on. Fails with
 * HZD_ERROR_PANEL_BUSY if a chip is absent or stays busy; the canvas is then still safe to draw on.
 */
hzd_status_t hzd_ks0108_init(hzd_canvas_t *screen);

/** Turns the picture on or off. Drawing goes on while it is off, and does not turn it on. */
void hzd_ks0108_display(bool on);

/**
 * Moves the whole picture down by `dy` rows, or up if it is negative, whatever the clip. The panel
 * does the moving, so only the rows that open up are sent: they get the colour `fill`. With
 * HZD_TRANSPARENT they show the rows that left at the other edge. Later drawing is not affected:
 * (0, 0) is still the top left of the glass.
 */
void hzd_ks0108_scroll(int16_t dy, hzd_colour_t fill);

/**
 * HZD_ERROR_PANEL_BUSY once a wait for the panel has run out, and otherwise HZD_OK. After that
 * error nothing is sent, and pixels read as HZD_OFF, until hzd_ks0108_init() is called again.
 */
hzd_status_t hzd_ks0108_status(void);

#ifdef __cplusplus
}
#endif

#endif
