#include "models/noise.h"

/* Knuth's 64-bit linear congruential generator. Only its top bits are random enough to use. */
#define MULTIPLIER UINT64_C(6364136223846793005)
#define INCREMENT  UINT64_C(1442695040888963407)

uint8_t noise_byte(noise_t *noise)
{
    noise->state = noise->state * MULTIPLIER + INCREMENT;
    return (uint8_t)(noise->state >> 56);
}

void noise_fill(noise_t *noise, uint8_t *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        bytes[i] = noise_byte(noise);
    }
}
