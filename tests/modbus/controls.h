/* What a test and avr/server.c share. The layout is the same on the PC and on the AVR. */
#ifndef HZD_TESTS_MODBUS_CONTROLS_H
#define HZD_TESTS_MODBUS_CONTROLS_H

#include <stdint.h>

enum {
    ORDER_NONE,
    ORDER_INIT,  /* hzd_rs485_init() with `baud` and `format` */
    ORDER_SCAN,  /* light the sign, and from then on keep changing its picture */
    ORDER_PROBE, /* keep the longest wait of a timer's interrupt in `latency_cycles` */
    ORDER_MASK   /* hold interrupts off until the order is taken back */
};

typedef struct {
    /* From the test. */
    uint32_t baud;
    uint8_t format;
    uint8_t order;
    uint8_t is_busy_elsewhere; /* The main loop does not poll. */
    uint8_t write_ms;          /* How long the `write` callback takes. */

    /* From the firmware. */
    uint16_t latency_cycles;
    uint16_t requests;
    uint8_t status;
    uint8_t frame_format; /* UCSR0C */
    uint8_t is_replying;
    uint8_t padding;
} controls_t;

#endif
