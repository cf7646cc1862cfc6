/*
 * For a ROM that holds an HZK16 and nothing else. Such a ROM has no Unicode map, so the strings
 * must be GB2312. This file is UTF-8 all the same: -fexec-charset=GBK converts them.
 */
#include <hzd/hzd.h>
#include <hzd/yd2502.h>

#ifndef __clang__ /* which only lints this file, and has no such option */
_Static_assert(sizeof "中" == 3, "compile this file with -fexec-charset=GBK");
#endif

int main(void)
{
    hzd_canvas_t screen;
    hzd_font_t font;

    hzd_yd2502_init(&screen);
    if (hzd_rom_font_open(&font) != HZD_OK) {
        /* With no font, colour is the only way to say so. */
        hzd_clear(&screen, HZD_RED);
        return 1;
    }
    hzd_text_gb2312(&screen, &font, 16, 16, "中文只需一片 HZK16", HZD_WHITE, HZD_BLACK);
    hzd_text_gb2312(&screen, &font, 16, 48, "状态：运行\n模式：自动", HZD_GREEN, HZD_BLACK);
    hzd_text_gb2312(&screen, &font, 16, 96, "温度 36.5℃ ±0.1", HZD_YELLOW, HZD_BLUE);
    for (;;) {
    }
}
