/* Arduino puts no sketch on the include path, so <hzd/config.h> finds this instead of the pins. */
#ifndef HZD_BOARD_H
#error "Copy an hzd_board.h from extras/boards to your sketch, and include it before any hzd header"
#endif
