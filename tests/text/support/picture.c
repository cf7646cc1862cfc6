#include "picture.h"

#include "chance.h"

#include <string.h>

static yd2502_model_t expected = {.display_on = true};
static uint8_t changed_bits[YD2502_MODEL_VRAM_SIZE];
static bool blinked;

/* The linker puts the wrapper between the board and the LCD. */
bus_fault_t __real_yd2502_model_write_data(yd2502_model_t *lcd, uint8_t value);
bus_fault_t __wrap_yd2502_model_write_data(yd2502_model_t *lcd, uint8_t value);

bus_fault_t __wrap_yd2502_model_write_data(yd2502_model_t *lcd, uint8_t value)
{
    if (lcd->channel == YD2502_CHANNEL_DATA) {
        const uint8_t changing = lcd->vram[lcd->address] ^ value;

        blinked = blinked || (changed_bits[lcd->address] & changing) != 0;
        changed_bits[lcd->address] |= changing;
    }
    return __real_yd2502_model_write_data(lcd, value);
}

void expect_no_change(void)
{
    memcpy(expected.vram, rig.bus->board.lcd.vram, sizeof expected.vram);
    memset(changed_bits, 0, sizeof changed_bits);
    blinked = false;
}

void start_from_a_pattern(void)
{
    hzd_reset_clip(&rig.screen);
    hzd_set_origin(&rig.screen, 0, 0);
    for (int x = 0; x < HZD_YD2502_WIDTH; x += 5) {
        hzd_fill_rect(&rig.screen, hzd_area((int16_t)x, 0, 5, HZD_YD2502_HEIGHT),
                      (hzd_colour_t)(x % 8));
    }
    expect_no_change();
}

void expect_pixel(int x, int y, hzd_colour_t colour)
{
    const int row = y == 0 ? HZD_YD2502_HEIGHT - 1 : y - 1;
    uint8_t *bytes = &expected.vram[row * 0x100 + x * 3 / 8];
    const int shift = 13 - x * 3 % 8;
    const int kept = colour & HZD_TRANSPARENT ? ~0 : ~(HZD_WHITE << shift);
    const int pair = ((bytes[0] << 8 | bytes[1]) & kept) ^ (colour & HZD_WHITE) << shift;

    bytes[0] = (uint8_t)(pair >> 8);
    bytes[1] = (uint8_t)pair;
}

static void print_both_around(unsigned x, unsigned y)
{
    const unsigned left = x < 8 ? 0 : x - 8;

    print_error("expected | shown, from (%u, %u)\n", left, y);
    for (unsigned row = y; row < y + 16 && row < YD2502_MODEL_HEIGHT; row++) {
        for (int side = 0; side < 2; side++) {
            const yd2502_model_t *lcd = side == 0 ? &expected : &rig.bus->board.lcd;

            for (unsigned at = left; at < left + 40 && at < YD2502_MODEL_WIDTH; at++) {
                print_error("%c", ".1234567"[yd2502_model_pixel(lcd, at, row)]);
            }
            print_error(side == 0 ? " | " : "\n");
        }
    }
}

void assert_as_expected(void)
{
    if (blinked) {
        fail_msg("seed %d: a pixel blinked", chance_seed());
    }
    if (memcmp(expected.vram, rig.bus->board.lcd.vram, sizeof expected.vram) == 0) {
        return;
    }
    for (unsigned y = 0; y < YD2502_MODEL_HEIGHT; y++) {
        for (unsigned x = 0; x < YD2502_MODEL_WIDTH; x++) {
            if (yd2502_model_pixel(&expected, x, y) != rig_pixel((int)x, (int)y)) {
                print_both_around(x, y);
                fail_msg("seed %d: the first difference is at (%u, %u)", chance_seed(), x, y);
            }
        }
    }
    fail_msg("seed %d: VRAM changed outside the picture", chance_seed());
}
