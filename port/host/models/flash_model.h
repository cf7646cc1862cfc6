/* A 512 KB flash ROM that can only be read, or the empty socket for one. */
#ifndef HZD_MODELS_FLASH_MODEL_H
#define HZD_MODELS_FLASH_MODEL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define FLASH_MODEL_SIZE 0x80000U

typedef struct {
    uint8_t bytes[FLASH_MODEL_SIZE];
    bool absent; /**< set it to take the chip out */
} flash_model_t;

/** Fits a blank chip: every byte is FF. */
void flash_model_init(flash_model_t *flash);

/** Fits a chip with `image` at address 0 and FF above it. False, and no change, if too large. */
bool flash_model_load(flash_model_t *flash, const uint8_t *image, size_t size);

uint8_t flash_model_read(const flash_model_t *flash, uint32_t address);

#endif
