/* UART0 by polling, 8N1, in the shape that hzd_xmodem_t asks for. */
#ifndef UART_H
#define UART_H

#include <stdint.h>

void uart_init(void);
int16_t uart_get(void *context, uint16_t timeout_ms);
void uart_put(void *context, uint8_t byte);

#endif
