/* A sign with every pin that can move on another one. */
#ifndef HZD_BOARD_H
#define HZD_BOARD_H

#define HZD_LED_DRIVER      595
#define HZD_LED_WIDTH       24
#define HZD_LED_LATCH_PORT  E
#define HZD_LED_LATCH_BIT   3
#define HZD_LED_ENABLE_PORT B
#define HZD_LED_ENABLE_BIT  7
#define HZD_LED_LINE_PORT   D
#define HZD_LED_LINE_BIT    4

#endif
