/* From a menu file to a menu that is known to fit its instrument. */
#ifndef HZD_TOOL_MENU_COMPILE_H
#define HZD_TOOL_MENU_COMPILE_H

#include "menu/stage.h"

typedef struct {
    menu_t menu;
    bytes_t binary;
    bytes_t font;
    stage_t *stage;
} compiled_menu_t;

/** `name` is for messages. Free `compiled` in any case. */
bool menu_compile(compiled_menu_t *compiled, const char *name, const bytes_t *content,
                  text_encoding_t encoding, const menu_target_t *target, problem_t *problem);
void compiled_menu_free(compiled_menu_t *compiled);

#endif
