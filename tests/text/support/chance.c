#include "chance.h"

#include "models/noise.h"

static noise_t noise;
static int current_seed;

void seed_chance(int seed)
{
    current_seed = seed;
    noise = (noise_t){(uint64_t)seed << 32};
}

int chance_seed(void)
{
    return current_seed;
}

int between(int least, int most)
{
    uint8_t bytes[3];

    noise_fill(&noise, bytes, sizeof bytes);
    return least + (bytes[0] << 16 | bytes[1] << 8 | bytes[2]) % (most - least + 1);
}

bool one_in(int count)
{
    return between(1, count) == 1;
}
