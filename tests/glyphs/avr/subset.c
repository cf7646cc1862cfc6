/* Draws each line that the test puts in RAM, with the subset font. */
#include <hzd/hzd.h>
#include <hzd/yd2502.h>

#include "subset.h"

char line[48];
uint8_t encoding;
volatile bool is_waiting;

int main(void)
{
    hzd_canvas_t screen;
    hzd_font_t font;
    const hzd_style_t style = {.font = &font, .colour = HZD_WHITE, .background = HZD_BLACK};

    hzd_yd2502_init(&screen);
    subset_open(&font);
    for (;;) {
        is_waiting = true;
        while (is_waiting) {
        }
        __asm__ volatile("" ::: "memory");
        hzd_text_at(&screen, &style, 0, 0, hzd_string(hzd_in_ram(line), (hzd_encoding_t)encoding));
    }
}
