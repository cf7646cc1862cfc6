/* The library opens and draws any bytes as a font, as it may find them in a worn EEPROM. */
#include <hzd/hzd.h>
#include <hzd/yd2502.h>

#include "mock_bus.h"

static const uint8_t *memory;
static size_t memory_size;

static void read_memory(hzd_address_t address, void *buffer, uint16_t count)
{
    for (uint8_t *to = buffer; count > 0; count--, address++) {
        *to++ = address < memory_size ? memory[address] : 0;
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static hzd_canvas_t screen;
    static bool is_powered;
    hzd_font_t font;
    const hzd_style_t style = {
        .font = &font, .colour = HZD_WHITE, .flags = HZD_WRAP | HZD_BOLD, .scale = 2};

    if (!is_powered) {
        mock_bus_power_up(YD2502_FIXED_ADDRESS, 1);
        hzd_yd2502_init(&screen);
        is_powered = true;
    }
    memory = data;
    memory_size = size;
    hzd_font_open(&font, hzd_in(read_memory, 0));
    hzd_text(&screen, &font, -3, 230, "A中文", HZD_RED, HZD_BLUE);
    hzd_text_gb2312(&screen, &font, 300, -5, "\xD6\xD0", HZD_RED, HZD_TRANSPARENT);
    hzd_text_box(&screen, &style, (hzd_rect_t){1, 1, 40, 8}, hzd_utf8("中 A"));
    return 0;
}
