/* Marks changes of all four digits of a value, at each place in a cell and each alignment. */
#include <hzd/widget.h>
#include <hzd/yd2502.h>

#include <avr/interrupt.h>
#include <avr/io.h>

int main(void)
{
    hzd_canvas_t screen;
    hzd_font_t font;
    hzd_ui_t ui;
    hzd_value_t value;

    hzd_yd2502_init(&screen);
    hzd_rom_font_open(&font);
    sei();
    hzd_ui_init(&ui, &screen, &font, &hzd_colour_theme);
    hzd_ui_show(&ui);
    for (uint8_t place = 0; place < 8 * 4 * 3; place++) {
        hzd_value_init(&value, &ui, hzd_area(place % 8, 8, 120, 24), place / 8 % 4,
                       HZD_TEXT("立方米"));
        hzd_widget_set_align(&value.widget, place / 32);
        hzd_value_set(&value, 1111);
        for (int16_t number = 9999; number > 1111; number -= 1111) {
            OCDR = 1;
            hzd_value_set(&value, number);
            OCDR = 0;
        }
    }
    return 0;
}
