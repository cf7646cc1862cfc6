/* Wires the colour board's chips to the ATmega128's pins. */
#ifndef HZD_SIM_COLOUR_WIRING_H
#define HZD_SIM_COLOUR_WIRING_H

#include "board.h"
#include "models/colour_board.h"

board_t colour_wiring(colour_board_t *chips);

#endif
