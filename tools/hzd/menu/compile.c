#include "menu/compile.h"

#include "menu/menu_file.h"
#include "menu/menu_font.h"

bool menu_compile(compiled_menu_t *compiled, const char *name, const bytes_t *content,
                  text_encoding_t encoding, const menu_target_t *target, problem_t *problem)
{
    menu_t *menu = &compiled->menu;

    *compiled = (compiled_menu_t){0};
    if (!menu_read(menu, name, content->data, content->size, encoding, problem) ||
        !menu_encode(menu, target->strings, &compiled->binary, problem) ||
        !menu_font_make(menu, target, &compiled->font, problem)) {
        return false;
    }
    compiled->stage = stage_open(target, &compiled->binary, &compiled->font, problem);
    if (compiled->stage == NULL) {
        return false;
    }
    stage_check_widths(compiled->stage, menu);
    return mistakes_check(&menu->mistakes, problem);
}

void compiled_menu_free(compiled_menu_t *compiled)
{
    stage_close(compiled->stage);
    bytes_free(&compiled->font);
    bytes_free(&compiled->binary);
    menu_free(&compiled->menu);
}
