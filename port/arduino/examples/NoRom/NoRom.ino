// A KS0108 panel and no other chip. Your pins go in the tab hzd_board.h.
// The font holds only the characters that this file uses. After changing the text, make it again:
//   hzd glyphs --subset flash --panel ks0108 --name sketch_font --format c -o sketch_font.c NoRom.ino
#include "hzd_board.h"

#include <hzd.h>
#include <hzd/ks0108.h>

#include "sketch_font.h"

// Unused here, but it puts into the font what print() makes of a number.
#define NUMERALS "0123456789.-"

hzd_canvas_t screen;
hzd_font_t font;
hzd_style_t style = {&font, HZD_ON, HZD_OFF, 0, 1, 0};
hzd_print_t lcd(&screen, &style);

void setup()
{
    hzd_ks0108_init(&screen);
    sketch_font_open(&font);
    hzd_rect(&screen, hzd_area(0, 0, HZD_KS0108_WIDTH, HZD_KS0108_HEIGHT), HZD_ON);
    lcd.setCursor(8, 8);
    lcd.print(F("数字电压表"));
}

void loop()
{
    lcd.setCursor(8, 36);
    lcd.print(F("电压 "));
    lcd.print(analogRead(A0) * 5.0 / 1024);
    lcd.print(F(" V"));
    delay(200);
}
