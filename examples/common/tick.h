/* A millisecond counter for the examples. It takes Timer 0 and its compare interrupt. */
#ifndef TICK_H
#define TICK_H

#include <stdint.h>

/* Starts the count, and enables interrupts. */
void tick_start(void);

/* Milliseconds since then. It rolls over every 65.5 seconds. */
uint16_t tick_ms(void);

/* Lets the CPU sleep until the next millisecond. Interrupts are served meanwhile. */
void tick_wait(void);

#endif
