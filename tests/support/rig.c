#include "rig.h"

#include <hzd/config.h>

#include <stdio.h>
#include <string.h>

enum {
    ZHCON_HEADER_BYTES = 9
};

rig_t rig;

static void load_rom(const char *path, long skip)
{
    flash_model_t *rom = &rig.bus->board.rom;
    FILE *file = fopen(path, "rb");

    if (file == NULL) {
        fail_msg("cannot open %s", path);
        return;
    }
    flash_model_init(rom);
    assert_int_equal(fseek(file, skip, SEEK_SET), 0);
    assert_true(fread(rom->bytes, 1, sizeof rom->bytes, file) > 0);
    fclose(file);
}

void rig_load_default_rom(void)
{
    load_rom(HZD_FONT_ROM, 0);
}

void rig_load_genuine_hzk16(void)
{
    load_rom(HZD_ZHCON_HZK16, ZHCON_HEADER_BYTES);
}

int rig_start(void **state)
{
    (void)state;
    rig.bus = mock_bus_power_up(
        HZD_YD2502_AUTO_INCREMENT ? YD2502_AUTO_INCREMENT : YD2502_FIXED_ADDRESS, 1);
    rig_load_default_rom();
    hzd_yd2502_init(&rig.screen);
    return hzd_rom_font_open(&rig.font) == HZD_OK ? 0 : -1;
}

uint8_t rig_pixel(int x, int y)
{
    return yd2502_model_pixel(&rig.bus->board.lcd, (unsigned)x, (unsigned)y);
}

static char shown(int x, int y)
{
    return ".1234567"[rig_pixel(x, y)];
}

static void print_both(const char *const *rows)
{
    print_error("expected | shown\n");
    for (int y = 0; rows[y] != NULL; y++) {
        print_error("%s | ", rows[y]);
        for (int x = 0; rows[y][x] != '\0'; x++) {
            print_error("%c", shown(x, y));
        }
        print_error("\n");
    }
}

void rig_assert_picture(const char *const *rows)
{
    const char *const *row = rows;

    for (int y = 0; y < HZD_YD2502_HEIGHT; y++) {
        const char *expected = *row != NULL ? *row++ : "";
        const int width = (int)strlen(expected);

        for (int x = 0; x < HZD_YD2502_WIDTH; x++) {
            if (shown(x, y) != (x < width ? expected[x] : '.')) {
                print_both(rows);
                fail_msg("the first difference is at (%d, %d)", x, y);
            }
        }
    }
}
