/* The suite's fonts: every layout, alone and in chains. It is compiled for the host and the AVR. */
#ifndef HZD_TESTS_CONFORMANCE_FONTS_H
#define HZD_TESTS_CONFORMANCE_FONTS_H

#include "property/operation.h"

/* The first is the ROM's HZK16, or without a ROM one more subset. False if one does not open. */
bool open_fonts(hzd_font_t fonts[FONTS], bool has_rom);

#endif
