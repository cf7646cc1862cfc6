/*
 * Hanzi with no font ROM fitted. hzd_add_font() in ../CMakeLists.txt takes the characters from the
 * strings below, into a 24-pixel font in flash and a 16-pixel font in EEPROM. Change a string and
 * both follow. Program the .eep file as well as the .hex.
 */
#include <hzd/hzd.h>
#include <hzd/yd2502.h>

#include "large_font.h"
#include "small_font.h"

int main(void)
{
    hzd_canvas_t screen;
    hzd_font_t large;
    hzd_font_t small;

    hzd_yd2502_init(&screen);
    large_font_open(&large);
    /* A blank EEPROM holds no font. */
    const hzd_font_t *body = small_font_open(&small) == HZD_OK ? &small : &large;

    hzd_text(&screen, &large, 16, 24, "锅炉监控", HZD_YELLOW, HZD_BLACK);
    hzd_text(&screen, &large, 16, 72, "水温 85℃", HZD_WHITE, HZD_BLACK);
    hzd_text(&screen, &large, 16, 104, "压力 0.6 MPa", HZD_WHITE, HZD_BLACK);
    hzd_text(&screen, body, 16, 160, "运行正常，无需字库芯片", HZD_GREEN, HZD_BLACK);
    for (;;) {
    }
}
