#include "exercise.h"

#include <hzd/framebuffer.h>

#include "instrument.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    WIDTH = 128,
    HEIGHT = 66,
    STRIDE = WIDTH / 8,
    UNTOUCHED = 0x5A
};

static const uint8_t *memory;
static size_t memory_size;

static void require(bool holds, const char *complaint)
{
    if (!holds) {
        fprintf(stderr, "the menu %s\n", complaint);
        abort();
    }
}

static void read_memory(hzd_address_t address, void *buffer, uint16_t count)
{
    require(address + count <= memory_size, "read past its end");
    memcpy(buffer, memory + address, count);
}

hzd_status_t exercise_menu(const uint8_t *bytes, size_t size, const hzd_font_t *font, uint32_t seed,
                           unsigned keys)
{
    uint8_t bits[HEIGHT * STRIDE];
    hzd_canvas_t canvas;
    hzd_menu_t menu;

    memory = bytes;
    memory_size = size;
    memset(bits, UNTOUCHED, sizeof bits);
    memset(&instrument, 0, sizeof instrument);
    hzd_framebuffer_init(&canvas, bits, WIDTH, HEIGHT);

    const hzd_status_t status = hzd_menu_open(&menu, hzd_in(read_memory, 0), (uint32_t)size);
    const bool opened = status == HZD_OK;
    bind_instrument(&menu);
    hzd_menu_set_defaults(&menu);
    hzd_menu_show(&menu, &canvas, font, hzd_area(8, 1, WIDTH - 16, HEIGHT - 2));
    for (; keys != 0; keys--) {
        seed = seed * 1103515245U + 12345U;
        const hzd_key_t key = (hzd_key_t)(1 + (seed >> 16) % 7);
        const hzd_menu_event_t event = hzd_menu_key(&menu, key);

        require(opened || event.type == (key == HZD_KEY_BACK ? HZD_MENU_LEFT : HZD_MENU_NOTHING),
                "was refused, yet took a key");
        hzd_menu_refresh(&menu);
    }
    for (size_t at = 0; at < sizeof bits; at++) {
        const bool inside = at >= STRIDE && at < sizeof bits - STRIDE && (at + 1) % STRIDE > 1;

        require(bits[at] == UNTOUCHED || (opened && inside), "drew where it should not");
    }
    require(opened || (instrument.offset == 0 && instrument.baud == 0 && !instrument.beep),
            "was refused, yet set a variable");
    return status;
}
