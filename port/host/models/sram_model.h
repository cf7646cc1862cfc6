/* A 512 KB static RAM whose lines can be made to stick. */
#ifndef HZD_MODELS_SRAM_MODEL_H
#define HZD_MODELS_SRAM_MODEL_H

#include <stdint.h>

#include "models/noise.h"

#define SRAM_MODEL_SIZE 0x80000U

/** One bit for each line. All zero is a sound chip. */
typedef struct {
    uint32_t high;
    uint32_t low;
} stuck_lines_t;

typedef struct {
    uint8_t bytes[SRAM_MODEL_SIZE];
    stuck_lines_t stuck_data;    /**< D7..D0 */
    stuck_lines_t stuck_address; /**< A18..A0, of which A18..A15 are the page lines */
} sram_model_t;

/** Powers up a sound chip, full of noise. */
void sram_model_init(sram_model_t *sram, noise_t *noise);

uint8_t sram_model_read(const sram_model_t *sram, uint32_t address);
void sram_model_write(sram_model_t *sram, uint32_t address, uint8_t value);

#endif
