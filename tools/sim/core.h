/* simavr's ATmega128: made, loaded, quietened and powered up as the real one is. */
#ifndef HZD_SIM_CORE_H
#define HZD_SIM_CORE_H

#include <sim_avr.h>
#include <stdio.h>

#include "firmware.h"

/** Bytes sent on UART0 go to `uart` unless it is NULL. Returns NULL if simavr fails. */
avr_t *core_open(const firmware_t *firmware, uint32_t seed, FILE *uart);
void core_close(avr_t *avr);

/** Takes over writes to a register. The handler stores the value; with NULL it is just stored. */
void core_on_write(avr_t *avr, uint16_t address, avr_io_write_t handler, void *context);

#endif
