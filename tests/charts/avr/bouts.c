/* Plays bouts, and marks every call for the host to compare. */
#include PANEL_HEADER

#include "bout.h"

#include <avr/io.h>

int main(void)
{
    static hzd_canvas_t screen;
    static hzd_ui_t ui;

    PANEL_INIT(&screen);
    for (uint16_t seed = 0; seed < FIRMWARE_BOUTS; seed++) {
        OCDR = 1;
        start_bout(&ui, &screen, seed);
        OCDR = 0;
        for (uint8_t step = 0; step < FIRMWARE_STEPS; step++) {
            OCDR = 2;
            continue_bout();
            OCDR = 0;
        }
    }
    return 0;
}
