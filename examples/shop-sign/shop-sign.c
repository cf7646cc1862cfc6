/*
 * A shop's LED sign. A PC or a PLC sends it messages over RS-485, and it keeps them through a
 * power cut. A new one answers at address 1, 19200 baud, 8E1: see docs/sign-registers.md.
 */
#include <hzd/hzd.h>
#include <hzd/led.h>
#include <hzd/pcf8563.h>
#include <hzd/rs485.h>
#include <hzd/sign.h>

#include "tick.h"

enum {
    BAUD = 19200,
    STEP_MS = 15,
    HOLD_MS = 1500
};

static hzd_canvas_t screen;
static hzd_font_t font;
static hzd_sign_t sign;
static hzd_modbus_t server;
static uint8_t memory[1200]; /* 585 hanzi as GB2312. Leave 550 bytes of RAM for the stack. */

static void add_text(const char *text, hzd_effect_t entry, hzd_effect_t exit)
{
    const hzd_message_t message = {
        .as.text = hzd_string(hzd_in_flash(text), HZD_UTF8),
        .content = HZD_CONTENT_FORMAT, /* Fields such as %H are filled in. */
        .entry = entry,
        .exit = exit,
        .flags = HZD_ALIGN_CENTRE,
        .step_ms = STEP_MS,
        .hold_ms = HOLD_MS,
    };

    hzd_sign_add_message(&sign, &message);
}

/* Shown until the sign is sent something. */
static void play_welcome(void)
{
    hzd_sign_begin(&sign);
    hzd_sign_add_zone(&sign, hzd_area(0, 0, screen.width, screen.height), 1);
    add_text(PSTR("★ 欢迎光临 ★"), HZD_EFFECT_CURSOR_OPEN, HZD_EFFECT_STATIC);
    add_text(PSTR("现磨咖啡 第二杯半价"), HZD_EFFECT_SCROLL_UP, HZD_EFFECT_DISSOLVE);
    add_text(PSTR("面包刚刚出炉"), HZD_EFFECT_SCROLL_LEFT, HZD_EFFECT_BLINDS);
    add_text(PSTR("%m月%d日 周%w %H%:%M"), HZD_EFFECT_TYPEWRITER, HZD_EFFECT_CURTAIN_CLOSE);
    hzd_sign_commit(&sign, false);
}

static hzd_status_t start_sign(void)
{
    const hzd_sign_config_t config = {
        .canvas = &screen,
        .font = &font,
        .memory = memory,
        .memory_size = sizeof memory,
        .eeprom_size = HZD_SIGN_EEPROM_BYTES(sizeof memory),
        .set_brightness = hzd_led_set_brightness,
        .read_clock = hzd_pcf8563_read,
        .set_clock = hzd_pcf8563_set,
    };

    return hzd_sign_init(&sign, &config);
}

int main(void)
{
    hzd_led_init(&screen);
    hzd_rom_font_open(&font);
    if (start_sign() != HZD_OK) {
        play_welcome();
    }
    hzd_sign_serve(&sign, &server);
    hzd_rs485_init(&server, BAUD, HZD_RS485_8E1);
    tick_start();

    for (;;) {
        hzd_rs485_poll();
        if (hzd_sign_tick(&sign, tick_ms())) {
            hzd_led_show();
        }
        tick_wait();
    }
}
