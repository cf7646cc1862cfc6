/* Turns the board's port letters into registers, for C and for assembly. */
#ifndef HZD_PINS_H
#define HZD_PINS_H

#include <hzd/config.h>

#include <avr/io.h>

#define HZD_PASTE(a, b)  a##b
#define HZD_PORT(letter) HZD_PASTE(PORT, letter)
#define HZD_DDR(letter)  HZD_PASTE(DDR, letter)

/* I/O addresses of the ports that SBI and CBI reach; 0 for the others. A and C are the bus. */
#define HZD_IO(letter) HZD_PASTE(HZD_IO_, letter)
#define HZD_IO_B       0x18
#define HZD_IO_D       0x12
#define HZD_IO_E       0x03
#define HZD_IO_F       0
#define HZD_IO_G       0

#define HZD_WINDOW_ADDRESS 0x8000

#if !HZD_PORTABLE_LOOPS && HZD_IO(HZD_LCD_SELECT_PORT) != 0 &&                                     \
    HZD_IO(HZD_LCD_SELECT_PORT) == HZD_IO(HZD_LCD_RS_PORT) &&                                      \
    HZD_IO(HZD_LCD_SELECT_PORT) == HZD_IO(HZD_SRAM_SELECT_PORT)
#define HZD_PORT_HAS_LOOPS 1
#else
#define HZD_PORT_HAS_LOOPS 0
#endif

#endif
