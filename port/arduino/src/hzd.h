/** @file What a sketch includes, after its own "hzd_board.h". Add the header of your panel. */
#ifndef HZD_ARDUINO_H
#define HZD_ARDUINO_H

#include <hzd/config.h>
#include <hzd/hzd.h>

#ifdef __cplusplus
#include <hzd/print.h>
#endif

#endif
