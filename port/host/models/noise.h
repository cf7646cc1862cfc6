/* Repeatable noise, for memory that has just been powered. */
#ifndef HZD_MODELS_NOISE_H
#define HZD_MODELS_NOISE_H

#include <stddef.h>
#include <stdint.h>

/** Any state is a good seed: `noise_t noise = {seed};` */
typedef struct {
    uint64_t state;
} noise_t;

uint8_t noise_byte(noise_t *noise);
void noise_fill(noise_t *noise, uint8_t *bytes, size_t count);

#endif
