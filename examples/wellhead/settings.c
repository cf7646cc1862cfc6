/* The settings: menu.txt gives their words, ranges and defaults, and the EEPROM keeps them. */
#include "wellhead.h"

#include "settings_menu.h"

enum {
    ID_RESET = 1
};

struct settings settings;

/* An id is also the value's key in the EEPROM, so none is ever renumbered. */
static const hzd_menu_binding_t bindings[] HZD_FLASH = {
    HZD_BIND_ACTION(ID_RESET, "reset"),
    HZD_BIND_U8(2, "hysteresis", settings.hysteresis),
    HZD_BIND_U8(3, "smoothing", settings.smoothing),
    HZD_BIND_BOOL(4, "latch", settings.alarm_latches),
    HZD_BIND_I16(10, "tubing.limit", settings.limits[TUBING]),
    HZD_BIND_I16(11, "casing.limit", settings.limits[CASING]),
    HZD_BIND_I16(12, "flowline.limit", settings.limits[FLOWLINE]),
    HZD_BIND_I8(20, "tubing.offset", settings.offsets[TUBING]),
    HZD_BIND_I8(21, "casing.offset", settings.offsets[CASING]),
    HZD_BIND_I8(22, "flowline.offset", settings.offsets[FLOWLINE]),
};

#define BINDING_COUNT (sizeof bindings / sizeof *bindings)

static const hzd_settings_t store = {0, HZD_SETTINGS_BYTES(BINDING_COUNT)};
static hzd_menu_t menu;

void settings_load(void)
{
    const hzd_theme_t *theme = &hzd_colour_theme;
    const hzd_menu_colours_t colours = {theme->normal.ink, theme->normal.paper,
                                        theme->title.ink,  theme->title.paper,
                                        theme->accent.ink, theme->disabled.ink};

    settings_menu_open(&menu);
    hzd_menu_set_colours(&menu, &colours);
    hzd_menu_bind(&menu, HZD_IN_FLASH(bindings), BINDING_COUNT);
    hzd_menu_load(&menu, &store);
}

static void open(void)
{
    frame_begin_page();
    frame_add_hint(HZD_TEXT("↑↓ 选择    Enter 修改    Esc 返回"));
    hzd_ui_show(&ui);
    hzd_menu_show(&menu, &screen, &font, hzd_area(0, 0, 320, 220));
}

static const page_t *take_key(hzd_key_t key)
{
    const hzd_menu_event_t event = hzd_menu_key(&menu, key);

    if (event.type == HZD_MENU_CHANGED) {
        hzd_menu_save(&menu, &store, event.id);
    } else if (event.type == HZD_MENU_ACTION && event.id == ID_RESET) {
        hzd_settings_clear(&store);
        hzd_menu_set_defaults(&menu);
        hzd_menu_key(&menu, HZD_KEY_BACK);
    }
    return event.type == HZD_MENU_LEFT ? &live_page : &settings_page;
}

const page_t settings_page = {open, take_key, NULL};
