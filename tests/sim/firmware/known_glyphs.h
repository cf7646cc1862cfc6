/* Two glyphs as they are published, to which the signs' models are pinned. */
#ifndef SIM_TEST_KNOWN_GLYPHS_H
#define SIM_TEST_KNOWN_GLYPHS_H

#include <stdint.h>

/** 中 by rows, with the left pixel in the high bit. */
static const uint16_t zhong_rows[] = {0x0100, 0x0100, 0x0104, 0x7FFE, 0x4104, 0x4104,
                                      0x4104, 0x4104, 0x7FFC, 0x4104, 0x0100, 0x0100,
                                      0x0100, 0x0100, 0x0100, 0x0100};

/** 倚 by columns, with the top pixel in the high bit. */
static const uint16_t yi_columns[] = {0x0100, 0x0200, 0x0400, 0x1FFF, 0xE200, 0x2200,
                                      0x22FC, 0x2688, 0x2A88, 0xF288, 0x2AFA, 0x2601,
                                      0x63FE, 0x2600, 0x0200, 0x0000};

#endif
