// main.c as a sketch: the title comes through Print in pieces, while Timer 0 and Serial interrupt.
#include "hzd_board.h"

#include <hzd.h>
#include <hzd/yd2502.h>

hzd_canvas_t screen;
hzd_font_t font;
hzd_style_t style = {&font, HZD_YELLOW, HZD_BLUE, 0, 1, 0};
hzd_print_t lcd(&screen, &style);

void setup()
{
    Serial.begin(9600);
    Serial.println(F("These bytes are still going out while the panel is drawn."));
    hzd_yd2502_init(&screen);
    hzd_rom_font_open(&font);
    hzd_fill_rect(&screen, hzd_area(0, 0, 320, 32), HZD_BLUE);

    lcd.write(0xE4); // Cut off, and dropped by the next call.
    lcd.setCursor(11, -8);
    lcd.println();
    lcd.write("井口", 4);
    lcd.write(&"井口"[4], 2);
    lcd.print(F("压"));
    lcd.print(String("力 "));
    lcd.print(12.5, 1);
    hzd_text_at(&screen, &style, lcd.getCursorX(), lcd.getCursorY(), hzd_utf8(F(" MPa")));

    hzd_circle(&screen, 160, 136, 80, HZD_GREEN);
    hzd_line(&screen, 160, 136, 205, 82, HZD_RED);

    // Neither of these returns unless its interrupt still runs.
    Serial.flush();
    delay(10);
    hzd_pixel(&screen, 160, 136, HZD_WHITE);
}

void loop()
{
}
