/** @file Build options. Define them for the library's sources, with -D or in hzd_board.h. */
#ifndef HZD_CONFIG_H
#define HZD_CONFIG_H

#include <hzd_board.h>

/**
 * 1 if your YD2502 advances its address after each data byte, which makes fills three times as
 * fast. 0 is right for either kind. The `panel-check` example shows which kind you have.
 */
#ifndef HZD_YD2502_AUTO_INCREMENT
#define HZD_YD2502_AUTO_INCREMENT 0
#endif

/** 1 to draw with portable C even where the port has assembly loops. */
#ifndef HZD_PORTABLE_LOOPS
#define HZD_PORTABLE_LOOPS 0
#endif

/** Where the ROM's directory is. Only a chip smaller than 512 KB needs another value. */
#ifndef HZD_ROM_DIRECTORY_ADDRESS
#define HZD_ROM_DIRECTORY_ADDRESS 0x42000UL
#endif

/** The zones of HZK16, 3,008 bytes each, to expect when no sound directory tells their number. */
#ifndef HZD_ROM_ZONES
#define HZD_ROM_ZONES (HZD_ROM_DIRECTORY_ADDRESS / 3008)
#endif

#endif
