#include "models/flash_model.h"

#include <string.h>

#define ERASED 0xFF

void flash_model_init(flash_model_t *flash)
{
    memset(flash->bytes, ERASED, sizeof flash->bytes);
    flash->absent = false;
}

bool flash_model_load(flash_model_t *flash, const uint8_t *image, size_t size)
{
    if (size > sizeof flash->bytes) {
        return false;
    }
    flash_model_init(flash);
    memcpy(flash->bytes, image, size);
    return true;
}

uint8_t flash_model_read(const flash_model_t *flash, uint32_t address)
{
    /* With no chip to drive them, AD7:0 still hold the low address byte of the same bus cycle. */
    return flash->absent ? (uint8_t)address : flash->bytes[address % FLASH_MODEL_SIZE];
}
