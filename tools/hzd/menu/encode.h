/* Compiles a menu to the format of docs/formats.md. */
#ifndef HZD_TOOL_MENU_ENCODE_H
#define HZD_TOOL_MENU_ENCODE_H

#include "menu/menu.h"

/** The codes for strings in GB2312. `code_of` gives 0 for a character that has none. */
typedef struct {
    uint16_t (*code_of)(uint32_t character, const void *context);
    const void *context;
} menu_codes_t;

/** Fills the empty `binary`. With NULL for `codes` its strings are UTF-8. */
bool menu_encode(menu_t *menu, const menu_codes_t *codes, bytes_t *binary, problem_t *problem);

#endif
