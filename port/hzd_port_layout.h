/* The numbers of hzd_port_loops.h, which C and assembly share. Only macros belong here. */
#ifndef HZD_PORT_LAYOUT_H
#define HZD_PORT_LAYOUT_H

#define HZD_HEADING_STEEP_BIT 0 /* The major axis is y. */
#define HZD_HEADING_LEFT_BIT  1
#define HZD_HEADING_UP_BIT    2
#define HZD_HEADING_STEEP     (1 << HZD_HEADING_STEEP_BIT)
#define HZD_HEADING_LEFT      (1 << HZD_HEADING_LEFT_BIT)
#define HZD_HEADING_UP        (1 << HZD_HEADING_UP_BIT)

#define HZD_XOR_BIT 3

/* A cell is eight pixels in three bytes. Rows of the shadow are padded to a power of two. */
#define HZD_CELL_BYTES    3
#define HZD_ROW_BYTES     120
#define HZD_SHADOW_STRIDE 128

#define HZD_YD2502_ADDRESS_LOW  0x00
#define HZD_YD2502_ADDRESS_HIGH 0x01
#define HZD_YD2502_DATA         0x02
#define HZD_YD2502_DISPLAY_ON   0x08
#define HZD_YD2502_ROW_0        0xEF

#endif
