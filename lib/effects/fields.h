/* What the % fields of a format stand for. */
#ifndef HZD_EFFECTS_FIELDS_H
#define HZD_EFFECTS_FIELDS_H

#include "effects/cell.h"

enum {
    HZD_FIELD_UNKNOWN,
    HZD_FIELD_GOES_ON,
    HZD_FIELD_ENDS
};

/* Sets the code and kind of character number `cell->part` of a field. Gives an HZD_FIELD_ value. */
uint8_t hzd_fill_field(hzd_cell_t *cell, hzd_code_t letter, const hzd_live_t *live,
                       uint8_t encoding);

bool hzd_same_live(const hzd_live_t *a, const hzd_live_t *b);

#endif
