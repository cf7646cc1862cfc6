/* The bus behind the host port: the colour board's models, with the pins as plain variables. */
#ifndef HZD_MOCK_BUS_H
#define HZD_MOCK_BUS_H

#include "models/colour_board.h"

typedef struct {
    colour_board_t board;
    colour_board_lines_t lines;
    bool enabled;
} mock_bus_t;

/** Powers the board up afresh and returns it. A bus fault then aborts the program. */
mock_bus_t *mock_bus_power_up(yd2502_kind_t lcd_kind, uint32_t seed);

#endif
