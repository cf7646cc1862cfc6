#include "controllers.h"

#include <hzd/hd61830.h>
#include <hzd/t6963c.h>

controller_t hd61830 = {MONO_LCD_HD61830, hzd_hd61830_init, hzd_hd61830_display,
                        hzd_hd61830_status};
controller_t t6963c = {MONO_LCD_T6963C, hzd_t6963c_init, hzd_t6963c_display, hzd_t6963c_status};
mono_lcd_t *lcd;
hzd_canvas_t screen;

void power_up(const controller_t *controller)
{
    lcd = mock_lcd_power_up((mono_lcd_module_t){.kind = controller->kind}, 1);
}

void start(const controller_t *controller)
{
    power_up(controller);
    assert_int_equal(controller->init(&screen), HZD_OK);
}

unsigned count_dots(void)
{
    unsigned dots = 0;

    for (unsigned at = 0; at < WIDTH * HEIGHT; at++) {
        dots += mono_lcd_dot(lcd, at % WIDTH, at / WIDTH);
    }
    return dots;
}
