/* The user's own colour board. No signal is on the pin that the reference board gives it. */
#ifndef HZD_BOARD_H
#define HZD_BOARD_H

#define HZD_WAIT_STATES 2
#define HZD_LCD_ADDRESS 0x4000

#define HZD_LCD_SELECT_PORT  B
#define HZD_LCD_SELECT_BIT   7
#define HZD_LCD_RS_PORT      B
#define HZD_LCD_RS_BIT       4
#define HZD_SRAM_SELECT_PORT B
#define HZD_SRAM_SELECT_BIT  5
#define HZD_ROM_SELECT_PORT  E
#define HZD_ROM_SELECT_BIT   3

#define HZD_SRAM_PAGE_PORT D
#define HZD_SRAM_PAGE_BIT  2
#define HZD_ROM_PAGE_PORT  F
#define HZD_ROM_PAGE_BIT   0

#endif
