/* What a test asks of uart.c. Bytes only, so that both compilers lay it out alike. */
#ifndef SIM_FIRMWARE_UART_SETTINGS_H
#define SIM_FIRMWARE_UART_SETTINGS_H

#include <stdint.h>

enum {
    UART_TIME_FRAMES,
    UART_READ_LATE,
    UART_WRITE_BLINDLY,
    UART_CLEAR_TXC,
    UART_USE_INTERRUPTS,
};

typedef struct {
    uint8_t job;
    uint8_t ubrrh;
    uint8_t ubrrl;
    uint8_t ucsra;
    uint8_t ucsrb;
    uint8_t ucsrc;
    uint8_t polled_bytes; /**< read with interrupts enabled but masked */
} uart_settings_t;

#endif
