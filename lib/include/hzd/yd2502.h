/** @file The YD2502 colour LCD, with its shadow in the external SRAM. */
#ifndef HZD_YD2502_H
#define HZD_YD2502_H

#include <hzd/canvas.h>

#ifdef __cplusplus
extern "C" {
#endif

enum {
    HZD_YD2502_WIDTH = 320,
    HZD_YD2502_HEIGHT = 240
};

/** Sets up the bus, clears the panel to black while it is dark, and then turns it on. */
void hzd_yd2502_init(hzd_canvas_t *screen);

/** Turns the picture on or off. Drawing goes on while it is off, and does not turn it on. */
void hzd_yd2502_display(bool on);

/**
 * Sends the whole shadow to the panel again, which mends a picture that interference has spoiled.
 * If the panel has lost power, turn the display off around it to hide the noise.
 */
void hzd_yd2502_repaint(void);

#ifdef __cplusplus
}
#endif

#endif
