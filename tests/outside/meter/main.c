/* The user's application. It reads the ROM, and goes through each of the assembly loops. */
#include <hzd/hzd.h>
#include <hzd/yd2502.h>

int main(void)
{
    const hzd_rect_t title_bar = {0, 0, 320, 32};
    hzd_canvas_t screen;
    hzd_font_t font;

    hzd_yd2502_init(&screen);
    hzd_rom_font_open(&font);
    hzd_fill_rect(&screen, title_bar, HZD_BLUE);
    hzd_text(&screen, &font, 11, 8, "井口压力 12.5 MPa", HZD_YELLOW, HZD_BLUE);
    hzd_circle(&screen, 160, 136, 80, HZD_GREEN);
    hzd_line(&screen, 160, 136, 205, 82, HZD_RED);
    hzd_pixel(&screen, 160, 136, HZD_WHITE);
    for (;;) {
    }
}
