/*
 * A temperature controller whose 40 pages of menu, menu.txt, are in the 27C020 beside the font.
 * To change them, burn a new ROM: this program knows only the names in its table.
 */
#include <hzd/hd61830.h>
#include <hzd/hzd.h>
#include <hzd/menu.h>

#include "tick.h"

enum {
    CHANNELS = 4,
    MEASURE_EVERY_MS = 250,
    ID_RESET = 1
};

/* Temperatures are in tenths of a degree. */
static struct channel {
    int16_t temperature, setpoint, high, low;
    uint16_t band, integral, derivative, gain;
    uint8_t sensor, filter, hysteresis;
    int8_t offset;
    bool enabled, alarm;
} channels[CHANNELS];

static struct {
    uint16_t baud;
    uint8_t address, parity;
} ports[2];

static uint32_t uptime_minutes;
static uint16_t log_interval;
static uint8_t contrast, backlight, mains_hz;
static bool alarm, log_overwrites, keys_beep, alarm_beeps, autostart;

/* An id is also the value's key in the EEPROM, so none is ever renumbered. */
/* clang-format off */
#define BIND_CHANNEL(n) \
    HZD_BIND_I16(n##00, "ch" #n ".temperature", channels[(n) - 1].temperature), \
    HZD_BIND_BOOL(n##01, "ch" #n ".enabled", channels[(n) - 1].enabled), \
    HZD_BIND_U8(n##02, "ch" #n ".sensor", channels[(n) - 1].sensor), \
    HZD_BIND_U8(n##03, "ch" #n ".filter", channels[(n) - 1].filter), \
    HZD_BIND_BOOL(n##04, "ch" #n ".alarm", channels[(n) - 1].alarm), \
    HZD_BIND_I16(n##05, "ch" #n ".high", channels[(n) - 1].high), \
    HZD_BIND_I16(n##06, "ch" #n ".low", channels[(n) - 1].low), \
    HZD_BIND_U8(n##07, "ch" #n ".hysteresis", channels[(n) - 1].hysteresis), \
    HZD_BIND_I16(n##08, "ch" #n ".setpoint", channels[(n) - 1].setpoint), \
    HZD_BIND_U16(n##09, "ch" #n ".band", channels[(n) - 1].band), \
    HZD_BIND_U16(n##10, "ch" #n ".integral", channels[(n) - 1].integral), \
    HZD_BIND_U16(n##11, "ch" #n ".derivative", channels[(n) - 1].derivative), \
    HZD_BIND_I8(n##12, "ch" #n ".offset", channels[(n) - 1].offset), \
    HZD_BIND_U16(n##13, "ch" #n ".gain", channels[(n) - 1].gain)
/* clang-format on */

static const hzd_menu_binding_t bindings[] HZD_FLASH = {
    HZD_BIND_ACTION(ID_RESET, "reset"),
    HZD_BIND_BOOL(2, "alarm", alarm),
    HZD_BIND_U32(3, "uptime", uptime_minutes),
    BIND_CHANNEL(1),
    BIND_CHANNEL(2),
    BIND_CHANNEL(3),
    BIND_CHANNEL(4),
    HZD_BIND_U8(10, "com1.address", ports[0].address),
    HZD_BIND_U16(11, "com1.baud", ports[0].baud),
    HZD_BIND_U8(12, "com1.parity", ports[0].parity),
    HZD_BIND_U8(20, "com2.address", ports[1].address),
    HZD_BIND_U16(21, "com2.baud", ports[1].baud),
    HZD_BIND_U8(22, "com2.parity", ports[1].parity),
    HZD_BIND_U16(30, "log.interval", log_interval),
    HZD_BIND_BOOL(31, "log.overwrite", log_overwrites),
    HZD_BIND_U8(40, "contrast", contrast),
    HZD_BIND_U8(41, "backlight", backlight),
    HZD_BIND_BOOL(42, "beep.keys", keys_beep),
    HZD_BIND_BOOL(43, "beep.alarm", alarm_beeps),
    HZD_BIND_U8(44, "mains", mains_hz),
    HZD_BIND_BOOL(45, "autostart", autostart),
};

#define BINDING_COUNT (sizeof bindings / sizeof *bindings)

static const hzd_settings_t settings = {0, HZD_SETTINGS_BYTES(BINDING_COUNT)};

/* In place of sensors and heaters: each temperature closes in on its setpoint. */
static void measure(void)
{
    static uint32_t readings;

    uptime_minutes = ++readings / (60000U / MEASURE_EVERY_MS);
    alarm = false;
    for (struct channel *channel = channels; channel != channels + CHANNELS; channel++) {
        const int16_t error = channel->setpoint - channel->temperature;

        channel->temperature = channel->setpoint - error / 2;
        if (channel->enabled && channel->alarm) {
            alarm = alarm || channel->temperature > channel->high ||
                    channel->temperature < channel->low;
        }
    }
}

static hzd_status_t open_menu(hzd_menu_t *menu)
{
    hzd_asset_t asset;
    const hzd_status_t status = hzd_rom_find(&asset, "menu");

    return status != HZD_OK ? status : hzd_menu_open(menu, asset.data, asset.size);
}

int main(void)
{
    hzd_canvas_t screen;
    hzd_font_t font;
    hzd_keypad_t keypad;
    hzd_menu_t menu;

    hzd_hd61830_init(&screen);
    hzd_rom_font_open(&font);
    if (open_menu(&menu) != HZD_OK) {
        hzd_text(&screen, &font, 24, 48, "Menu missing or damaged", HZD_ON, HZD_OFF);
        for (;;) {
        }
    }
    hzd_menu_bind(&menu, HZD_IN_FLASH(bindings), BINDING_COUNT);
    hzd_menu_load(&menu, &settings);
    hzd_menu_show(&menu, &screen, &font, hzd_area(0, 0, screen.width, screen.height));

    hzd_keypad_init(&keypad);
    tick_start();
    for (uint16_t measured_ms = 0;;) {
        const uint16_t now_ms = tick_ms();
        const hzd_menu_event_t event = hzd_menu_key(&menu, hzd_keypad_poll(&keypad, now_ms));

        if (event.type == HZD_MENU_CHANGED) {
            hzd_menu_save(&menu, &settings, event.id);
        } else if (event.type == HZD_MENU_ACTION && event.id == ID_RESET) {
            hzd_settings_clear(&settings);
            hzd_menu_set_defaults(&menu);
            hzd_menu_key(&menu, HZD_KEY_BACK);
        }
        if ((uint16_t)(now_ms - measured_ms) >= MEASURE_EVERY_MS) {
            measured_ms += MEASURE_EVERY_MS;
            measure();
            hzd_menu_refresh(&menu);
        }
    }
}
