#include "colour_wiring.h"

#include "ports.h"

#define CONTROL_PORT 'D'
#define LCD_SELECT   0x01U
#define LCD_RS       0x02U
#define SRAM_SELECT  0x10U
#define ROM_SELECT   0x20U

#define SRAM_PAGE_PORT 'B'
#define SRAM_PAGE_PINS 0x0FU
#define ROM_PAGE_PORT  'E'
#define ROM_PAGE_PINS  0xF0U
#define ROM_PAGE_SHIFT 4

static bool is_driven(port_t port, uint8_t pins)
{
    return (port.ddr & pins) == pins;
}

static bool is_driven_low(port_t port, uint8_t pin)
{
    return is_driven(port, pin) && !(port.port & pin);
}

static const char *text_or_null(bus_fault_t fault)
{
    return fault == BUS_OK ? NULL : bus_fault_text(fault);
}

static const char *serve(void *chips, const uint8_t *memory, bus_access_t *access)
{
    colour_board_t *board = chips;
    const port_t control = ports_read(memory, CONTROL_PORT);
    const port_t sram_page = ports_read(memory, SRAM_PAGE_PORT);
    const port_t rom_page = ports_read(memory, ROM_PAGE_PORT);
    const colour_board_lines_t lines = {
        .lcd_selected = is_driven_low(control, LCD_SELECT),
        .sram_selected = is_driven_low(control, SRAM_SELECT),
        .rom_selected = is_driven_low(control, ROM_SELECT),
        .rs = control.port & LCD_RS,
        .sram_page = sram_page.port & SRAM_PAGE_PINS,
        .rom_page = rom_page.port >> ROM_PAGE_SHIFT,
    };

    if (lines.lcd_selected && !is_driven(control, LCD_RS)) {
        return "the LCD's RS pin is not driven";
    }
    if (lines.sram_selected && !is_driven(sram_page, SRAM_PAGE_PINS)) {
        return "a page pin of the SRAM is not driven";
    }
    if (lines.rom_selected && !is_driven(rom_page, ROM_PAGE_PINS)) {
        return "a page pin of the ROM is not driven";
    }
    board->now_ns = access->now_ns;
    return text_or_null(access->is_write
                            ? colour_board_write(board, &lines, access->address, access->value)
                            : colour_board_read(board, &lines, access->address, &access->value));
}

static const char *advance(void *chips, uint64_t now_ns)
{
    colour_board_t *board = chips;

    board->now_ns = now_ns;
    return text_or_null(flash_model_advance(&board->rom, now_ns));
}

static lcd_traffic_t traffic(const void *chips)
{
    const colour_board_t *board = chips;

    return (lcd_traffic_t){.vram_bytes = board->lcd.vram_bytes, .lcd_writes = board->lcd.writes};
}

static void render(const void *chips, picture_t *picture)
{
    const colour_board_t *board = chips;

    picture_begin_colour(picture, YD2502_MODEL_WIDTH, YD2502_MODEL_HEIGHT);
    yd2502_model_render(&board->lcd, picture->pixels);
}

board_t colour_wiring(colour_board_t *chips)
{
    return (board_t){
        .chips = chips, .access = serve, .advance = advance, .traffic = traffic, .render = render};
}
