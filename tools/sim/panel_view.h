/* A board's picture as tools/view takes it. */
#ifndef HZD_SIM_PANEL_VIEW_H
#define HZD_SIM_PANEL_VIEW_H

#include "picture.h"
#include "view.h"

static inline view_t panel_view(const picture_t *picture, unsigned scale)
{
    view_t view = {picture->width, picture->height, scale, picture->colour_count, {{0}}};

    for (unsigned i = 0; i < picture->colour_count; i++) {
        const picture_colour_t colour = picture->palette[i];

        view.palette[i] = (view_colour_t){colour.red, colour.green, colour.blue};
    }
    return view;
}

#endif
