/* What a test can ask of avr/show.c, through its variable `order`. */
#ifndef HZD_TESTS_SCAN_ORDERS_H
#define HZD_TESTS_SCAN_ORDERS_H

/* These are done once, and `order` is then ORDER_NONE again. */
#define ORDER_NONE       0
#define ORDER_DRAW       1 /* `picture`, on the canvas */
#define ORDER_SHOW       2
#define ORDER_BRIGHTNESS 3 /* to `amount` */
#define ORDER_STOP       4
#define ORDER_INIT       5
#define ORDER_MASK       6 /* interrupts */
#define ORDER_UNMASK     7
#define ORDER_LISTEN     8  /* at 115200 baud, as a Modbus server does */
#define ORDER_PROBE      9  /* keeps the longest wait of a Timer 3 interrupt in `latency` */
#define ORDER_HOG        10 /* that interrupt then takes `amount` x 256 cycles */

/* These go on until there is another. */
#define ORDER_FLIP     11 /* shows the canvas, inverts it, and counts in `rounds` */
#define ORDER_READ_ROM 12 /* counts in `rounds`, and in `errors` if the bytes differ */
#define ORDER_FADE     13 /* goes through every brightness but 0 */
#define ORDER_SAVE     14 /* to the EEPROM; counts in `rounds`, and in `errors` if that fails */

#endif
