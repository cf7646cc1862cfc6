/* port/template as a porter gets it, on the strict models of the chips. */
#include <hzd/framebuffer.h>
#include <hzd/hd61830.h>
#include <hzd/hzd.h>
#include <hzd/keypad.h>
#include <hzd/ks0108.h>
#include <hzd/pcf8563.h>
#include <hzd/t6963c.h>
#include <hzd/yd2502.h>

#include <stdlib.h>
#include <string.h>

#include "board.h"
#include "file.h"

enum {
    WIDTH = 192,
    HEIGHT = 64
};

static void power_up_with_font(mono_lcd_kind_t lcd)
{
    problem_t problem;
    size_t size;
    uint8_t *image = file_read(HZD_FONT_ROM, FLASH_MODEL_SIZE, &size, &problem);

    board_power_up(lcd, "unset");
    assert_non_null(image);
    assert_true(flash_model_load(&board.bus.rom, image, size));
    free(image);
}

static void draw(hzd_canvas_t *canvas)
{
    hzd_font_t font;

    assert_int_equal(hzd_rom_font_open(&font), HZD_OK);
    hzd_text(canvas, &font, 3, 5, "井口压力 12.5 MPa", HZD_WHITE, HZD_BLACK);
    hzd_fill_circle(canvas, 64, 32, 25, HZD_INVERT);
}

static void each_monochrome_panel_shows_what_a_frame_buffer_does(void **state)
{
    static hzd_status_t (*const inits[])(hzd_canvas_t *) = {
        [MONO_LCD_KS0108] = hzd_ks0108_init,
        [MONO_LCD_HD61830] = hzd_hd61830_init,
        [MONO_LCD_T6963C] = hzd_t6963c_init,
    };

    (void)state;
    for (mono_lcd_kind_t lcd = MONO_LCD_KS0108; lcd <= MONO_LCD_T6963C; lcd++) {
        uint8_t bits[HZD_FRAMEBUFFER_BYTES(WIDTH, HEIGHT)] = {0};
        hzd_canvas_t screen, buffer;
        unsigned dark = 0;

        power_up_with_font(lcd);
        assert_int_equal(inits[lcd](&screen), HZD_OK);
        hzd_framebuffer_init(&buffer, bits, WIDTH, HEIGHT);
        draw(&screen);
        draw(&buffer);
        for (unsigned at = 0; at < WIDTH * HEIGHT; at++) {
            const bool dot = bits[at / 8] >> (7 - at % 8) & 1;

            assert_int_equal(mono_lcd_dot(&board.lcd, at % WIDTH, at / WIDTH), dot);
            dark += dot;
        }
        assert_in_range(dark, 2000, 2600);
    }
}

static void the_bus_gives_the_known_good_bytes(void **state)
{
    hzd_canvas_t screen;
    static const uint8_t top_of_zhong[] = {0x01, 0x00, 0x01, 0x00, 0x01, 0x04, 0x7F, 0xFE};
    static uint8_t image[0x274A0 + sizeof top_of_zhong];
    uint8_t rows[sizeof top_of_zhong];

    (void)state;
    board_power_up(MONO_LCD_KS0108, "unset");
    memcpy(&image[0x274A0], top_of_zhong, sizeof top_of_zhong);
    assert_true(flash_model_load(&board.bus.rom, image, sizeof image));
    hzd_yd2502_init(&screen);
    hzd_pixel(&screen, 13, 5, HZD_WHITE);
    assert_memory_equal(&board.bus.lcd.vram[0x0403], "\x00\x01\xC0\x00", 4);
    assert_int_equal(hzd_rom_read(0x274A0, rows, sizeof rows), HZD_OK);
    assert_memory_equal(rows, top_of_zhong, sizeof rows);
    assert_int_equal(hzd_sram_test(NULL), HZD_OK);
    assert_true(board.are_interrupts_on);
}

static void the_clock_is_set_and_read_and_its_faults_are_told_apart(void **state)
{
    const hzd_datetime_t leap_day = {.year = 2028, .month = 2, .day = 29, .hour = 23, .minute = 5};
    hzd_datetime_t time;

    (void)state;
    board_power_up(MONO_LCD_KS0108, "unset");
    assert_int_equal(hzd_pcf8563_set(&leap_day), HZD_OK);
    board_wait_ns(2100000000);
    assert_int_equal(hzd_pcf8563_read(&time), HZD_OK);
    assert_true(time.year == 2028 && time.day == 29 && time.minute == 5 && time.second == 2);

    board_power_up(MONO_LCD_KS0108, "absent");
    assert_int_equal(hzd_pcf8563_read(&time), HZD_ERROR_I2C_ABSENT);
    board_power_up(MONO_LCD_KS0108, "stuck");
    assert_int_equal(hzd_pcf8563_read(&time), HZD_ERROR_I2C_STUCK);
    board_power_up(MONO_LCD_KS0108, "stuck-scl");
    assert_int_equal(hzd_pcf8563_read(&time), HZD_ERROR_I2C_STUCK);
}

static void each_key_is_read(void **state)
{
    hzd_keypad_t keypad;

    (void)state;
    board_power_up(MONO_LCD_KS0108, "unset");
    hzd_keypad_init(&keypad);
    assert_int_equal(hzd_keypad_scan(), HZD_KEY_NONE);
    for (unsigned i = 0; i < 7; i++) {
        board.is_grounded[PIN_KEYS + i] = true;
        assert_int_equal(hzd_keypad_scan(), HZD_KEY_UP + i);
        board.is_grounded[PIN_KEYS + i] = false;
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_monochrome_panel_shows_what_a_frame_buffer_does),
        cmocka_unit_test(the_bus_gives_the_known_good_bytes),
        cmocka_unit_test(the_clock_is_set_and_read_and_its_faults_are_told_apart),
        cmocka_unit_test(each_key_is_read),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
