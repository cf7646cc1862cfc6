/**
 * @file The calls of programs in the traditional style, for the colour board. Call
 * hzd_yd2502_init() first, in place of your own set-up of the bus. See docs/traditional.md.
 *
 * They mix with all other calls, with two limits:
 * - Drawing and LCD_disppixel() change the panel's channel and address. Set both address bytes and
 *   the channel again before the next LCD_writedata().
 * - Drawing and LCD_disppixel() keep the screen's shadow in the SRAM below HZD_SRAM_FIRST_FREE.
 *   A program that uses write_exram() there must do without them.
 */
#ifndef HZD_TRADITIONAL_H
#define HZD_TRADITIONAL_H

#include <hzd/memory.h>
#include <hzd/yd2502.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Private. The linker sees only these names, so none can clash with a function of yours. */
void hzd_traditional_instruction_(uint8_t byte);
void hzd_traditional_data_(uint8_t byte);
void hzd_traditional_fill_(uint16_t address, uint8_t byte);
void hzd_traditional_pixel_(int16_t x, int16_t y, hzd_colour_t colour);
uint8_t hzd_traditional_read_sram_(uint32_t address);
void hzd_traditional_write_sram_(uint8_t byte, uint32_t address);
uint8_t hzd_traditional_read_rom_(uint32_t address);

/**
 * Sends an instruction as it is: 0x08 for the address's low byte, 0x09 for its high byte, 0x0A for
 * VRAM data. With bit 3 clear the picture is off, as after hzd_yd2502_display(false).
 */
static inline void LCD_writeinstr(uint8_t byte)
{
    hzd_traditional_instruction_(byte);
}

/**
 * Sends a data byte as it is. One that reaches the picture also goes to the shadow. If you rely on
 * the panel to advance its address, set HZD_YD2502_AUTO_INCREMENT so that the shadow follows.
 */
static inline void LCD_writedata(uint8_t byte)
{
    hzd_traditional_data_(byte);
}

/** Writes one byte of VRAM, and of the shadow. Row y starts at (y - 1) x 0x100, row 0 at 0xEF00. */
static inline void LCD_filldata(uint16_t address, uint8_t byte)
{
    hzd_traditional_fill_(address, byte);
}

/** Sets a pixel of the panel, whatever any canvas's clip and origin. Off the panel it is skipped.
 */
static inline void LCD_disppixel(int16_t x, int16_t y, hzd_colour_t colour)
{
    hzd_traditional_pixel_(x, y, colour);
}

/** The SRAM's byte at a flat address: page x 0x8000 + offset. Past the chip's end it is 0. */
static inline uint8_t read_exram(uint32_t address)
{
    return hzd_traditional_read_sram_(address);
}

/**
 * Writes the SRAM at a flat address, or nothing past the chip's end. After a write to page 0 that
 * page is yours: LCD_writedata() and LCD_filldata() leave it alone from then on.
 */
static inline void write_exram(uint8_t byte, uint32_t address)
{
    hzd_traditional_write_sram_(byte, address);
}

/** The ROM's byte at a flat address, such as an offset in HZK16. Past the chip's end it is 0. */
static inline uint8_t read_exrom(uint32_t address)
{
    return hzd_traditional_read_rom_(address);
}

#ifdef __cplusplus
}
#endif

#endif
