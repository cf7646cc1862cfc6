/* The figures of one span: from a write of a number to OCDR up to and including the next write. */
#ifndef HZD_SIM_MARK_H
#define HZD_SIM_MARK_H

#include <stdint.h>

typedef struct {
    uint8_t number;
    uint64_t cycles;
    uint64_t vram_bytes;
    uint64_t lcd_writes;
    uint64_t external_accesses;
    unsigned stack;   /**< the most bytes below the SP of the opening write */
    uint64_t masked;  /**< the longest run of cycles that kept interrupts out, handlers aside */
    uint32_t picture; /**< picture_hash() at the closing write */
} mark_t;

#endif
