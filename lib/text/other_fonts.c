/* The calls that give a font which strips cannot draw. Each links in the code that can. */
#include "text/pen.h"

hzd_status_t hzd_font_open(hzd_font_t *font, hzd_data_t data)
{
    const hzd_status_t status = hzd_stored_font_open(font, &data);

    font->draw = hzd_pen_any_font;
    return status;
}

hzd_status_t hzd_rom_font_open_named(hzd_font_t *font, const char *name)
{
    const hzd_status_t status = hzd_stored_font_open_named(font, name);

    font->draw = hzd_pen_any_font;
    return status;
}

void hzd_font_set_fallback(hzd_font_t *font, const hzd_font_t *fallback)
{
    font->fallback = fallback;
    font->draw = hzd_pen_any_font;
}
