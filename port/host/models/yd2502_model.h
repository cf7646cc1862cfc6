/* The YD2502 LCD: 320x240 pixels of three bits, written through three channels. */
#ifndef HZD_MODELS_YD2502_MODEL_H
#define HZD_MODELS_YD2502_MODEL_H

#include <stdbool.h>
#include <stdint.h>

#include "models/bus_fault.h"
#include "models/noise.h"

#define YD2502_MODEL_WIDTH     320U
#define YD2502_MODEL_HEIGHT    240U
#define YD2502_MODEL_VRAM_SIZE 0x10000U

/** Whether the address advances after a data byte. No data sheet says, so both are modelled. */
typedef enum {
    YD2502_FIXED_ADDRESS,
    YD2502_AUTO_INCREMENT,
} yd2502_kind_t;

/** The first three have the numbers that an instruction gives them. */
typedef enum {
    YD2502_CHANNEL_ADDRESS_LOW,
    YD2502_CHANNEL_ADDRESS_HIGH,
    YD2502_CHANNEL_DATA,
    YD2502_CHANNEL_NONE,
} yd2502_channel_t;

typedef struct {
    yd2502_kind_t kind;
    yd2502_channel_t channel;
    uint16_t address;
    bool display_on;
    uint8_t vram[YD2502_MODEL_VRAM_SIZE];

    /* What an observer notes; the chip has none of it. */
    uint64_t writes;        /**< instructions and data bytes of every channel */
    uint64_t vram_bytes;    /**< data bytes that went to VRAM */
    bool showed_noise;      /**< the display has been on with a visible byte never written */
    uint32_t visible_noise; /**< how many visible bytes have never been written */
    bool written[YD2502_MODEL_VRAM_SIZE];
} yd2502_model_t;

/** Powers up: display off, no channel chosen, noise in VRAM and in the address latches. */
void yd2502_model_init(yd2502_model_t *lcd, yd2502_kind_t kind, noise_t *noise);

bus_fault_t yd2502_model_write_instruction(yd2502_model_t *lcd, uint8_t instruction);
bus_fault_t yd2502_model_write_data(yd2502_model_t *lcd, uint8_t value);

/** The colour seen at a point of the panel: red 4 + green 2 + blue 1, or 0 while it is off. */
uint8_t yd2502_model_pixel(const yd2502_model_t *lcd, unsigned x, unsigned y);

/** Gives all WIDTH x HEIGHT pixels, a byte each, row by row. */
void yd2502_model_render(const yd2502_model_t *lcd, uint8_t *pixels);

#endif
