/* Built once for each set of the driver's options. */
#include <hzd/config.h>
#include <hzd/ks0108.h>

#include "host_panel.h"

static void roll(int16_t rows)
{
    hzd_ks0108_scroll(rows, HZD_TRANSPARENT);
}

static void a_ks0108_conforms(void **state)
{
    const mono_lcd_module_t module = {MONO_LCD_KS0108, HZD_KS0108_CHIPS, !HZD_KS0108_SELECT_HIGH,
                                      HZD_KS0108_REVERSED, HZD_KS0108_SELECT_CODES};

    (void)state;
    conform_on_model(module, hzd_ks0108_init, roll, 1000);
    assert_int_equal(hzd_ks0108_status(), HZD_OK);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_ks0108_conforms)};

    return cmocka_run_group_tests(tests, NULL, NULL);
}
