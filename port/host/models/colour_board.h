/* The colour board: an LCD, a paged SRAM and a paged flash ROM on one external bus. */
#ifndef HZD_MODELS_COLOUR_BOARD_H
#define HZD_MODELS_COLOUR_BOARD_H

#include <stdbool.h>
#include <stdint.h>

#include "models/bus_fault.h"
#include "models/flash_model.h"
#include "models/sram_model.h"
#include "models/yd2502_model.h"

#define COLOUR_BOARD_LCD_ADDRESS 0x4000U
#define COLOUR_BOARD_WINDOW      0x8000U /**< where a page of either memory appears */
#define COLOUR_BOARD_PAGE_SIZE   0x8000U

/** What the port pins tell the chips during an access. */
typedef struct {
    bool lcd_selected;
    bool sram_selected;
    bool rom_selected;
    bool rs;           /**< low for an instruction, high for data */
    uint8_t sram_page; /**< 0-15 */
    uint8_t rom_page;  /**< 0-15 */
} colour_board_lines_t;

/** Over a megabyte, so keep it off the stack. */
typedef struct {
    yd2502_model_t lcd;
    sram_model_t sram;
    flash_model_t rom;
    uint64_t now_ns; /**< the ROM's clock, advanced by whoever drives the bus */
} colour_board_t;

/** Powers up with noise in SRAM and VRAM, and a blank ROM, at time 0. */
void colour_board_init(colour_board_t *board, yd2502_kind_t lcd_kind, uint32_t seed);

/** One bus cycle each. A fault leaves `*value` alone, but the ROM may have come to harm. */
bus_fault_t colour_board_read(colour_board_t *board, const colour_board_lines_t *lines,
                              uint16_t address, uint8_t *value);
bus_fault_t colour_board_write(colour_board_t *board, const colour_board_lines_t *lines,
                               uint16_t address, uint8_t value);

#endif
