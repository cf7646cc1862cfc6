/*
 * A 16x64 sign that shows the time, the date and the weekday by turns, or why it has no time.
 * Set it over RS-485: see docs/clock.md. A message that is sent to it shows until the next reset,
 * or until the clock's state changes.
 */
#include <hzd/led.h>
#include <hzd/pcf8563.h>
#include <hzd/rs485.h>
#include <hzd/sign.h>

#include "tick.h"

enum {
    TIME_MS = 6000,
    DATE_MS = 1500
};

static hzd_canvas_t canvas;
static hzd_font_t font;
static uint8_t memory[HZD_SIGN_LEAST_MEMORY];
static hzd_sign_t sign;
static hzd_modbus_t server;
static hzd_status_t clock_status;

static hzd_status_t read_clock(hzd_datetime_t *time)
{
    clock_status = hzd_pcf8563_read(time);
    return clock_status;
}

static void add_page(const char *format, hzd_effect_t entry, uint16_t hold_ms)
{
    const hzd_message_t page = {.as.text = hzd_utf8(format),
                                .content = HZD_CONTENT_FORMAT,
                                .entry = (uint8_t)entry,
                                .flags = HZD_ALIGN_CENTRE,
                                .hold_ms = hold_ms};

    hzd_sign_add_message(&sign, &page);
}

static bool show_face(hzd_status_t status)
{
    hzd_sign_begin(&sign);
    hzd_sign_add_zone(&sign, hzd_area(0, 0, canvas.width, canvas.height), 1);
    if (status == HZD_OK) {
        add_page("%H:%M:%S", HZD_EFFECT_SCROLL_UP, TIME_MS);
        add_page("%m月%d日", HZD_EFFECT_SCROLL_UP, DATE_MS);
        add_page("星期%w", HZD_EFFECT_SCROLL_UP, DATE_MS);
    } else if (status == HZD_ERROR_CLOCK_NOT_SET || status == HZD_ERROR_CLOCK_INVALID) {
        add_page("未对时", HZD_EFFECT_STATIC, HZD_HOLD_FOREVER); /* Not set */
    } else {
        add_page("时钟故障", HZD_EFFECT_STATIC, HZD_HOLD_FOREVER); /* Clock fault */
    }
    return hzd_sign_commit(&sign, false) == HZD_OK;
}

int main(void)
{
    const hzd_sign_config_t config = {
        .canvas = &canvas,
        .font = &font,
        .memory = memory,
        .memory_size = sizeof memory,
        .eeprom_size = HZD_SIGN_EEPROM_BYTES(sizeof memory),
        .set_brightness = hzd_led_set_brightness,
        .read_clock = read_clock,
        .set_clock = hzd_pcf8563_set,
    };

    hzd_led_init(&canvas);
    hzd_rom_font_open(&font);
    hzd_sign_init(&sign, &config);
    hzd_sign_serve(&sign, &server);
    hzd_rs485_init(&server, 19200, HZD_RS485_8E1);
    tick_start();

    hzd_status_t shown = read_clock(&sign.live.time);

    show_face(shown);
    for (;;) {
        hzd_rs485_poll();
        if (hzd_sign_tick(&sign, tick_ms())) {
            hzd_led_show();
        }
        if (clock_status != shown && show_face(clock_status)) {
            shown = clock_status;
        }
        tick_wait();
    }
}
