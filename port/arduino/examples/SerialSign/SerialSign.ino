// A 74HC595 LED sign shows each line typed in the Serial Monitor, with the font in its ROM.
// Your pins go in the tab hzd_board.h.
#include "hzd_board.h"

#include <hzd.h>
#include <hzd/led.h>

hzd_canvas_t canvas;
hzd_font_t font;
hzd_style_t style = {&font, HZD_ON, HZD_OFF, 0, 1, 0};
hzd_print_t sign(&canvas, &style);

void showLine()
{
    hzd_led_show();
    hzd_clear(&canvas, HZD_OFF);
    sign.setCursor(0, 0);
}

void setup()
{
    Serial.begin(9600);
    hzd_led_init(&canvas);
    hzd_rom_font_open(&font);
    sign.print(F("欢迎光临"));
    showLine();
}

void loop()
{
    const int received = Serial.read();

    if (received == '\n') {
        showLine();
    } else if (received >= 0) {
        sign.write(received);
    }
}
