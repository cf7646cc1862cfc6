#include "module.h"

mono_lcd_t *lcd;
hzd_canvas_t screen;

void power_up(void)
{
    const mono_lcd_module_t module = {MONO_LCD_KS0108, HZD_KS0108_CHIPS, !HZD_KS0108_SELECT_HIGH,
                                      HZD_KS0108_REVERSED, HZD_KS0108_SELECT_CODES};

    lcd = mock_lcd_power_up(module, 1);
}

int start(void **state)
{
    (void)state;
    power_up();
    return hzd_ks0108_init(&screen) != HZD_OK;
}
