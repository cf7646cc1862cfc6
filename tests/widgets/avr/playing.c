/* Plays scenes as test_firmware.c does on the host, with a mark around each call. */
#include "scene.h"
#include PANEL_HEADER

#include <avr/interrupt.h>
#include <avr/io.h>

int main(void)
{
    static hzd_canvas_t screen;
    static hzd_font_t font;
    static hzd_ui_t ui;

    PANEL_INIT(&screen);
    hzd_rom_font_open(&font);
    sei();
    for (uint16_t step = 0; step < TWIN_STEPS; step++) {
        OCDR = 1;
        play_twin_step(step, &ui, &screen, &font);
        OCDR = 0;
    }
    return 0;
}
