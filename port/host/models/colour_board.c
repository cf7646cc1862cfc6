#include "models/colour_board.h"

static bus_fault_t check_selection(const colour_board_lines_t *lines, uint16_t address)
{
    const int selected = lines->lcd_selected + lines->sram_selected + lines->rom_selected;

    if (selected != 1) {
        return selected == 0 ? BUS_NONE_SELECTED : BUS_TWO_SELECTED;
    }
    const bool belongs =
        lines->lcd_selected ? address == COLOUR_BOARD_LCD_ADDRESS : address >= COLOUR_BOARD_WINDOW;
    return belongs ? BUS_OK : BUS_WRONG_ADDRESS;
}

static uint32_t chip_address(uint8_t page, uint16_t address)
{
    return page * COLOUR_BOARD_PAGE_SIZE + (address - COLOUR_BOARD_WINDOW);
}

void colour_board_init(colour_board_t *board, yd2502_kind_t lcd_kind, uint32_t seed)
{
    noise_t noise = {seed};

    yd2502_model_init(&board->lcd, lcd_kind, &noise);
    sram_model_init(&board->sram, &noise);
    flash_model_init(&board->rom);
    board->now_ns = 0;
}

bus_fault_t colour_board_read(colour_board_t *board, const colour_board_lines_t *lines,
                              uint16_t address, uint8_t *value)
{
    const bus_fault_t fault = check_selection(lines, address);

    if (fault != BUS_OK) {
        return fault;
    }
    if (lines->lcd_selected) {
        return BUS_LCD_READ;
    }
    if (lines->rom_selected) {
        return flash_model_read(&board->rom, board->now_ns, chip_address(lines->rom_page, address),
                                value);
    }
    *value = sram_model_read(&board->sram, chip_address(lines->sram_page, address));
    return BUS_OK;
}

bus_fault_t colour_board_write(colour_board_t *board, const colour_board_lines_t *lines,
                               uint16_t address, uint8_t value)
{
    const bus_fault_t fault = check_selection(lines, address);

    if (fault != BUS_OK) {
        return fault;
    }
    if (lines->rom_selected) {
        return flash_model_write(&board->rom, board->now_ns, chip_address(lines->rom_page, address),
                                 value);
    }
    if (lines->lcd_selected) {
        return lines->rs ? yd2502_model_write_data(&board->lcd, value)
                         : yd2502_model_write_instruction(&board->lcd, value);
    }
    sram_model_write(&board->sram, chip_address(lines->sram_page, address), value);
    return BUS_OK;
}
