/* The port contract for the ATmega128's external bus. Each call is a few inline instructions. */
#ifndef HZD_PORT_IMPL_H
#define HZD_PORT_IMPL_H

#include "pins.h"

#include <avr/interrupt.h>

/* The linker puts these sections first, so LPM reaches them however large the program is. */
#define HZD_TABLE __attribute__((section(".progmem.gcc_hzd")))

static HZD_INLINE uint8_t hzd_port_hold_interrupts(void)
{
    const uint8_t held = SREG;

    cli();
    return held;
}

static HZD_INLINE void hzd_port_resume_interrupts(uint8_t held)
{
    SREG = held;
}

/* Interrupts are held off for a few cycles, or a handler's change to the port could be undone. */
static HZD_INLINE void hzd_write_pins(volatile uint8_t *port, uint8_t mask, uint8_t levels)
{
    const uint8_t held = hzd_port_hold_interrupts();

    *port = (uint8_t)((*port & ~mask) | levels);
    hzd_port_resume_interrupts(held);
}

/* Spelled in assembly because `|=` is only atomic when the optimiser is on. */
#define HZD_WRITE_PIN(letter, bit, opcode, level)                                                  \
    do {                                                                                           \
        if (HZD_IO(letter) != 0) {                                                                 \
            __asm__ volatile(opcode " %0, %1" : : "I"(HZD_IO(letter)), "I"(bit));                  \
        } else {                                                                                   \
            hzd_write_pins(&HZD_PORT(letter), 1 << (bit), (level) << (bit));                       \
        }                                                                                          \
    } while (0)

#define HZD_PIN_LOW(pin)  HZD_WRITE_PIN(pin##_PORT, pin##_BIT, "cbi", 0)
#define HZD_PIN_HIGH(pin) HZD_WRITE_PIN(pin##_PORT, pin##_BIT, "sbi", 1)

#define HZD_WRITE_PAGE(pins, page)                                                                 \
    hzd_write_pins(&HZD_PORT(pins##_PORT), 0x0F << pins##_BIT, (uint8_t)((page) << pins##_BIT))

static HZD_INLINE void hzd_port_select(hzd_chip_t chip)
{
    if (chip == HZD_CHIP_LCD) {
        HZD_PIN_LOW(HZD_LCD_SELECT);
    } else if (chip == HZD_CHIP_SRAM) {
        HZD_PIN_LOW(HZD_SRAM_SELECT);
    } else {
        HZD_PIN_LOW(HZD_ROM_SELECT);
    }
}

static HZD_INLINE void hzd_port_release(hzd_chip_t chip)
{
    if (chip == HZD_CHIP_LCD) {
        HZD_PIN_HIGH(HZD_LCD_SELECT);
    } else if (chip == HZD_CHIP_SRAM) {
        HZD_PIN_HIGH(HZD_SRAM_SELECT);
    } else {
        HZD_PIN_HIGH(HZD_ROM_SELECT);
    }
}

static HZD_INLINE void hzd_port_set_page(hzd_chip_t chip, uint8_t page)
{
    if (chip == HZD_CHIP_SRAM) {
        HZD_WRITE_PAGE(HZD_SRAM_PAGE, page);
    } else {
        HZD_WRITE_PAGE(HZD_ROM_PAGE, page);
    }
}

static HZD_INLINE uint8_t hzd_port_read(uint16_t offset)
{
    return *(volatile uint8_t *)(HZD_WINDOW_ADDRESS + offset);
}

typedef const volatile uint8_t *hzd_window_t;

static HZD_INLINE hzd_window_t hzd_port_window(uint16_t offset)
{
    return (hzd_window_t)(HZD_WINDOW_ADDRESS | offset);
}

/* Left to itself, the compiler follows each volatile load with a separate addition. */
static HZD_INLINE uint8_t hzd_port_read_next(hzd_window_t *place)
{
    uint8_t byte;

    __asm__ volatile("ld %0, %a1+" : "=&r"(byte), "+x"(*place));
    return byte;
}

static HZD_INLINE void hzd_port_write(uint16_t offset, uint8_t byte)
{
    *(volatile uint8_t *)(HZD_WINDOW_ADDRESS + offset) = byte;
}

static HZD_INLINE void hzd_port_lcd_data(uint8_t byte)
{
    *(volatile uint8_t *)HZD_LCD_ADDRESS = byte;
}

static HZD_INLINE void hzd_port_lcd_instruction(uint8_t byte)
{
    HZD_PIN_LOW(HZD_LCD_RS);
    hzd_port_lcd_data(byte);
    HZD_PIN_HIGH(HZD_LCD_RS);
}

static HZD_INLINE uint8_t hzd_port_table_byte(const uint8_t *at)
{
    return pgm_read_byte(at);
}

static HZD_INLINE uint16_t hzd_port_table_word(const uint16_t *at)
{
    return pgm_read_word(at);
}

#endif
