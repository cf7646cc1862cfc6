#include <hzd/hzd.h>
#include <hzd/yd2502.h>

int main(void)
{
    hzd_canvas_t screen;
    hzd_font_t font;

    hzd_yd2502_init(&screen);
    hzd_rom_font_open(&font);
    hzd_text(&screen, &font, 16, 16, "你好，中国！Hello, hzd", HZD_WHITE, HZD_BLACK);
    hzd_text(&screen, &font, 16, 40, "井口压力 12.5 MPa", HZD_YELLOW, HZD_BLUE);
    for (;;) {
    }
}
