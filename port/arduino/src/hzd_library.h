/*
 * The whole library, to be compiled with a sketch's pins. One C file and one assembly file of the
 * sketch include this after their "hzd_board.h". Nothing else may.
 */
#include <hzd/config.h>

#ifdef __ASSEMBLER__
#include <hzd/private/all.S.inc>
#else
#include <hzd/private/all.c.inc>
#endif
