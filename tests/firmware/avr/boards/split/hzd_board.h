/* Pins on five ports, two of which SBI cannot reach. This takes the portable loops. */
#ifndef HZD_BOARD_H
#define HZD_BOARD_H

#define HZD_WAIT_STATES 2
#define HZD_LCD_ADDRESS 0x2000

#define HZD_LCD_SELECT_PORT  G
#define HZD_LCD_SELECT_BIT   3
#define HZD_LCD_RS_PORT      B
#define HZD_LCD_RS_BIT       7
#define HZD_SRAM_SELECT_PORT E
#define HZD_SRAM_SELECT_BIT  2
#define HZD_ROM_SELECT_PORT  G
#define HZD_ROM_SELECT_BIT   4
#define HZD_SRAM_PAGE_PORT   F
#define HZD_SRAM_PAGE_BIT    4
#define HZD_ROM_PAGE_PORT    D
#define HZD_ROM_PAGE_BIT     2

#endif
