/* The scan of an LED sign. signs.awk makes its figures from these marks. */
#include <hzd/hzd.h>
#include <hzd/led.h>
#include <hzd/settings.h>

#include <avr/interrupt.h>
#include <util/crc16.h>
#include <util/delay_basic.h>

#include "workload.h"
#ifndef HZD_ROM_SELECT_PORT
#include "sign_font.h"
#endif

enum {
    FRAMES = 32,
    HANZI = HZD_LED_WIDTH / 16 + 1,
    LEAST_PERIOD_CYCLES = 512,
    PERIOD_SPREAD_CYCLES = 1024
};

static hzd_canvas_t sign;
static hzd_font_t font;

/* It stands for a tick and a serial line. With a fixed period, the scan would fall into step. */
ISR(TIMER3_COMPA_vect)
{
    static uint16_t noise;

    noise = _crc16_update(noise, 1);
    OCR3A = LEAST_PERIOD_CYCLES + noise % PERIOD_SPREAD_CYCLES;
    _delay_loop_1(10);
}

static void count(void)
{
    for (uint8_t left = 16; left != 0; left--) {
        _delay_loop_2(UINT16_MAX);
    }
}

static void work(void)
{
    const hzd_settings_t settings = {0, HZD_SETTINGS_BYTES(1)};
    char text[HANZI * 3 + 1];

    make_hanzi(text, HZD_UTF8, 0, HANZI);
    for (int16_t frame = 0; frame < FRAMES; frame++) {
        hzd_text(&sign, &font, (int16_t) - (frame % 16), 0, text, HZD_ON, HZD_OFF);
        hzd_led_show();
    }
    hzd_settings_set(&settings, 1, 1);
}

int main(void)
{
#ifdef HZD_ROM_SELECT_PORT
    if (hzd_rom_font_open(&font) != HZD_OK) {
        return 1;
    }
#else
    sign_font_open(&font);
#endif
    hzd_led_init(&sign);
    measure(1, count);
    measure(2, hzd_led_show);
    sei();
    measure(3, count);

    OCR3A = LEAST_PERIOD_CYCLES;
    TCCR3B = _BV(WGM32) | _BV(CS30);
    ETIMSK = _BV(OCIE3A);
    measure(4, work);
    hzd_led_stop();
    return 0;
}
