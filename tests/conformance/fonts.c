#include "fonts.h"

#include "columns12.h"
#include "columns16.h"
#include "columns21.h"
#include "rows_lsb24.h"
#include "rows_msb14.h"

enum {
    PLAIN,
    COLUMNS,
    LOW_COLUMNS_THEN_HIGH,
    ROWS_THEN_PLAIN,
    HIGH_COLUMNS_THEN_ROWS
};

bool open_fonts(hzd_font_t fonts[FONTS], bool has_rom)
{
    if ((has_rom ? hzd_rom_font_open : rows_msb14_open)(&fonts[PLAIN]) != HZD_OK ||
        columns16_open(&fonts[COLUMNS]) != HZD_OK ||
        columns12_open(&fonts[LOW_COLUMNS_THEN_HIGH]) != HZD_OK ||
        rows_lsb24_open(&fonts[ROWS_THEN_PLAIN]) != HZD_OK ||
        columns21_open(&fonts[HIGH_COLUMNS_THEN_ROWS]) != HZD_OK) {
        return false;
    }
    hzd_font_set_fallback(&fonts[LOW_COLUMNS_THEN_HIGH], &fonts[COLUMNS]);
    hzd_font_set_fallback(&fonts[ROWS_THEN_PLAIN], &fonts[PLAIN]);
    hzd_font_set_fallback(&fonts[HIGH_COLUMNS_THEN_ROWS], &fonts[ROWS_THEN_PLAIN]);
    return true;
}
