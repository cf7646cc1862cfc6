/* All that the simulator knows of whatever is wired to the MCU. */
#ifndef HZD_SIM_BOARD_H
#define HZD_SIM_BOARD_H

#include <stdbool.h>
#include <stdint.h>

#include "picture.h"

typedef struct {
    uint64_t now_ns;
    uint16_t address;
    bool is_write;
    uint8_t value;
} bus_access_t;

/** Totals since power-up. */
typedef struct {
    uint64_t vram_bytes;
    uint64_t lcd_writes;
} lcd_traffic_t;

typedef struct {
    void *chips; /**< passed to each call */

    /** Serves one bus cycle, with the pins as `memory` has them. Returns the fault, or NULL. */
    const char *(*access)(void *chips, const uint8_t *memory, bus_access_t *access);
    /** Lets the chips finish what is due by `now_ns`. Returns the fault, or NULL. */
    const char *(*advance)(void *chips, uint64_t now_ns);
    lcd_traffic_t (*traffic)(const void *chips);
    void (*render)(const void *chips, picture_t *picture);
} board_t;

#endif
