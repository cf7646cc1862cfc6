#include "models/yd2502_model.h"

#include <string.h>

#define DISPLAY_ON     0x08U
#define BITS_PER_PIXEL 3U
#define COLOUR_MASK    0x07U
#define ROW_BYTES      (YD2502_MODEL_WIDTH * BITS_PER_PIXEL / 8U)
#define ROW_STRIDE     0x100U

/* The panel scans row 0 last, so it lives after row 239. */
static unsigned row_address(unsigned y)
{
    return (y == 0 ? YD2502_MODEL_HEIGHT - 1 : y - 1) * ROW_STRIDE;
}

static bool is_visible(uint16_t address)
{
    return address / ROW_STRIDE < YD2502_MODEL_HEIGHT && address % ROW_STRIDE < ROW_BYTES;
}

static void write_vram(yd2502_model_t *lcd, uint8_t value)
{
    if (!lcd->written[lcd->address] && is_visible(lcd->address)) {
        lcd->visible_noise--;
    }
    lcd->written[lcd->address] = true;
    lcd->vram[lcd->address] = value;
    lcd->vram_bytes++;
    if (lcd->kind == YD2502_AUTO_INCREMENT) {
        lcd->address++;
    }
}

void yd2502_model_init(yd2502_model_t *lcd, yd2502_kind_t kind, noise_t *noise)
{
    memset(lcd, 0, sizeof *lcd);
    lcd->kind = kind;
    lcd->channel = YD2502_CHANNEL_NONE;
    lcd->visible_noise = YD2502_MODEL_HEIGHT * ROW_BYTES;
    noise_fill(noise, lcd->vram, sizeof lcd->vram);
    noise_fill(noise, (uint8_t *)&lcd->address, sizeof lcd->address);
}

bus_fault_t yd2502_model_write_instruction(yd2502_model_t *lcd, uint8_t instruction)
{
    const unsigned channel = instruction & ~DISPLAY_ON;

    if (channel >= YD2502_CHANNEL_NONE) {
        return BUS_LCD_UNKNOWN_INSTRUCTION;
    }
    lcd->channel = (yd2502_channel_t)channel;
    lcd->display_on = (instruction & DISPLAY_ON) != 0;
    if (lcd->display_on && lcd->visible_noise > 0) {
        lcd->showed_noise = true;
    }
    lcd->writes++;
    return BUS_OK;
}

bus_fault_t yd2502_model_write_data(yd2502_model_t *lcd, uint8_t value)
{
    switch (lcd->channel) {
    case YD2502_CHANNEL_ADDRESS_LOW:
        lcd->address = (uint16_t)((lcd->address & 0xFF00) | value);
        break;
    case YD2502_CHANNEL_ADDRESS_HIGH:
        lcd->address = (uint16_t)(value << 8 | (lcd->address & 0x00FF));
        break;
    case YD2502_CHANNEL_DATA:
        write_vram(lcd, value);
        break;
    case YD2502_CHANNEL_NONE:
        return BUS_LCD_NO_CHANNEL;
    }
    lcd->writes++;
    return BUS_OK;
}

uint8_t yd2502_model_pixel(const yd2502_model_t *lcd, unsigned x, unsigned y)
{
    if (!lcd->display_on) {
        return 0;
    }
    /* A row is one stream of bits, so a pixel lies within two neighbouring bytes. */
    const unsigned first_bit = x * BITS_PER_PIXEL;
    const uint8_t *bytes = &lcd->vram[row_address(y) + first_bit / 8];
    const unsigned pair = (unsigned)bytes[0] << 8 | bytes[1];

    return (uint8_t)(pair >> (16 - BITS_PER_PIXEL - first_bit % 8) & COLOUR_MASK);
}

void yd2502_model_render(const yd2502_model_t *lcd, uint8_t *pixels)
{
    for (unsigned y = 0; y < YD2502_MODEL_HEIGHT; y++) {
        for (unsigned x = 0; x < YD2502_MODEL_WIDTH; x++) {
            *pixels++ = yd2502_model_pixel(lcd, x, y);
        }
    }
}
