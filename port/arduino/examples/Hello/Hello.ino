// The colour panel, with the font in its ROM. Your pins go in the tab hzd_board.h.
#include "hzd_board.h"

#include <hzd.h>
#include <hzd/yd2502.h>

hzd_canvas_t screen;
hzd_font_t font;
hzd_style_t style = {&font, HZD_YELLOW, HZD_BLUE, 0, 1, 0};
hzd_print_t lcd(&screen, &style);

void setup()
{
    hzd_yd2502_init(&screen);
    hzd_rom_font_open(&font);
    hzd_fill_rect(&screen, hzd_area(0, 0, 320, 56), HZD_BLUE);
    hzd_circle(&screen, 160, 148, 60, HZD_GREEN);
    lcd.setCursor(16, 8);
    lcd.print(F("你好，Arduino！"));
}

void loop()
{
    lcd.setCursor(16, 32);
    lcd.print(F("已运行 "));
    lcd.print(millis() / 1000);
    lcd.print(F(" 秒"));
    delay(100);
}
