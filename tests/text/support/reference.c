#include "reference.h"

static const bounds_t everywhere = {INT32_MIN, INT32_MIN, INT32_MAX, INT32_MAX};

static int larger(int a, int b)
{
    return a > b ? a : b;
}

static int smaller(int a, int b)
{
    return a < b ? a : b;
}

static bounds_t overlap(bounds_t a, bounds_t b)
{
    return (bounds_t){larger(a.left, b.left), larger(a.top, b.top), smaller(a.right, b.right),
                      smaller(a.bottom, b.bottom)};
}

static bounds_t clipped(bounds_t area)
{
    const hzd_rect_t clip = hzd_get_clip(&rig.screen);
    const hzd_point_t origin = hzd_get_origin(&rig.screen);
    const int left = clip.x - origin.x;
    const int top = clip.y - origin.y;

    return overlap(area, (bounds_t){left, top, left + clip.width, top + clip.height});
}

look_t look_of(const face_t *face, uint16_t flags)
{
    return (look_t){face, {&face->font, HZD_YELLOW, HZD_BLUE, flags, 0, 0}};
}

static int scale_of(const look_t *look)
{
    return larger(1, smaller(look->style.scale, 64));
}

static int rows_from_baseline(const face_t *face, bool above)
{
    int rows = 0;

    for (int i = 0; i < HZD_FONT_CHAIN_LIMIT && face != NULL; i++, face = face->fallback) {
        rows = larger(rows, above ? face->ascent : face->height - face->ascent);
    }
    return rows;
}

int line_height(const look_t *look)
{
    return (rows_from_baseline(look->face, true) + rows_from_baseline(look->face, false)) *
           scale_of(look);
}

int width_of(const look_t *look, const char32_t *from, const char32_t *end)
{
    int width = 0;

    for (; from < end; from++) {
        width += cell_of(look->face, *from).width + (look->style.flags & HZD_BOLD ? 1 : 0);
    }
    return width * scale_of(look);
}

const char32_t *end_of_paragraph(const char32_t *text)
{
    while (*text != 0 && *text != '\n') {
        text++;
    }
    return text;
}

int widest_line(const look_t *look, const char32_t *text)
{
    int widest = 0;

    do {
        const char32_t *end = end_of_paragraph(text);

        widest = larger(widest, width_of(look, text, end));
        text = end;
    } while (*text++ != 0);
    return widest;
}

int aligned_share(const look_t *look, int width)
{
    if (look->style.flags & HZD_ALIGN_RIGHT) {
        return width;
    }
    return look->style.flags & HZD_ALIGN_CENTRE ? width / 2 : 0;
}

void expect_fill(bounds_t area, hzd_colour_t colour)
{
    const hzd_point_t origin = hzd_get_origin(&rig.screen);
    const bounds_t shown = clipped(area);

    for (int y = shown.top; y < shown.bottom; y++) {
        for (int x = shown.left; x < shown.right; x++) {
            expect_pixel(x + origin.x, y + origin.y, colour);
        }
    }
}

static void expect_cell(const look_t *look, const cell_t *cell, bounds_t place, bounds_t limit)
{
    const hzd_style_t *style = &look->style;
    const hzd_point_t origin = hzd_get_origin(&rig.screen);
    const bounds_t shown = clipped(overlap(place, limit));
    const int scale = scale_of(look);
    const int drop = rows_from_baseline(look->face, true) - cell->ascent;

    for (int y = shown.top; y < shown.bottom; y++) {
        const bool underline = (style->flags & HZD_UNDERLINE) && y >= place.bottom - scale;
        const int row = (y - place.top) / scale - drop;

        for (int x = shown.left; x < shown.right; x++) {
            const int column = (x - place.left) / scale;
            const bool ink = underline || has_ink(cell, column, row) ||
                             ((style->flags & HZD_BOLD) && has_ink(cell, column - 1, row));

            expect_pixel(x + origin.x, y + origin.y, ink ? style->colour : style->background);
        }
    }
}

void expect_run(const look_t *look, bounds_t limit, int x, int y, const char32_t *from,
                const char32_t *end)
{
    for (; from < end; from++) {
        const cell_t cell = cell_of(look->face, *from);
        const bounds_t place = {x, y, x + width_of(look, from, from + 1), y + line_height(look)};

        expect_cell(look, &cell, place, limit);
        x = place.right;
    }
}

void expect_text(const look_t *look, int x, int y, const char32_t *text)
{
    do {
        const char32_t *end = end_of_paragraph(text);

        expect_run(look, everywhere, x - aligned_share(look, width_of(look, text, end)), y, text,
                   end);
        y += line_height(look) + look->style.line_gap;
        text = end;
    } while (*text++ != 0);
}
