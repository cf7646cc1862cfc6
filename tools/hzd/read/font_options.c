#include "read/font_options.h"

#include "font/font_format.h"

static const choice_t hzk_layouts[] = {{"rows", HZK_ROWS}, {"columns", HZK_COLUMNS}, {0}};

bool font_take_size(const argument_t *argument, font_choice_t *font, problem_t *problem)
{
    return argument_number(argument, HZD_FONT_LEAST_HEIGHT, GLYPH_MAX_HEIGHT, &font->height,
                           problem);
}

bool font_take_face(const argument_t *argument, font_choice_t *font, problem_t *problem)
{
    return argument_number(argument, 0, UINT16_MAX, &font->face, problem);
}

bool font_take_hzk_layout(const argument_t *argument, font_choice_t *font, problem_t *problem)
{
    int layout = HZK_DETECT;
    const bool taken = argument_choice(argument, hzk_layouts, &layout, problem);

    font->hzk_layout = (hzk_layout_t)layout;
    return taken;
}
