#include "models/sram_model.h"

static uint32_t through(stuck_lines_t stuck, uint32_t levels)
{
    return (levels | stuck.high) & ~stuck.low;
}

static uint32_t cell_at(const sram_model_t *sram, uint32_t address)
{
    return through(sram->stuck_address, address) % SRAM_MODEL_SIZE;
}

void sram_model_init(sram_model_t *sram, noise_t *noise)
{
    noise_fill(noise, sram->bytes, sizeof sram->bytes);
    sram->stuck_data = sram->stuck_address = (stuck_lines_t){0};
}

uint8_t sram_model_read(const sram_model_t *sram, uint32_t address)
{
    return (uint8_t)through(sram->stuck_data, sram->bytes[cell_at(sram, address)]);
}

void sram_model_write(sram_model_t *sram, uint32_t address, uint8_t value)
{
    sram->bytes[cell_at(sram, address)] = (uint8_t)through(sram->stuck_data, value);
}
