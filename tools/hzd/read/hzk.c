#include "read/hzk.h"

#include "base/gb2312.h"
#include "read/hzk16.h"

enum {
    HANZI_COUNT = 6763,
    FIRST_HANZI_CELL = 15 * GB2312_ZONE_CELLS,
    MOST_CELLS = GB2312_ZONE_CELLS * GB2312_ZONE_CELLS,

    HZK24T_PIXELS = 24,
    HZK24T_MOST_CELLS = 20 * GB2312_ZONE_CELLS,

    ASC16_WIDTH = 8,
    ASC16_HEIGHT = 16,
    ASC16_ASCENT = 12,
    ASC16_BYTES = 4096
};

/* Files of `pixels` hold from `least_cells` to MOST_CELLS. No size of file fits two of them. */
static const struct {
    int pixels;
    int ascent;
    size_t least_cells;
} kinds[] = {
    {12, 10, GB2312_CELLS}, {14, 12, GB2312_CELLS}, {16, 14, GB2312_CELLS}, {24, 22, HANZI_COUNT},
    {32, 28, HANZI_COUNT},  {40, 35, HANZI_COUNT},  {48, 42, HANZI_COUNT},
};

static size_t glyph_bytes(const hzk_t *hzk)
{
    return (size_t)(hzk->width + 7) / 8 * (size_t)hzk->height;
}

static bool is_blank(const uint8_t *bitmap, size_t size)
{
    while (size > 0 && bitmap[size - 1] == 0) {
        size--;
    }
    return size == 0;
}

/* Gives NULL for a character that the file lacks. */
static const uint8_t *bitmap_of(const hzk_t *hzk, uint32_t character)
{
    if (hzk->is_ascii) {
        return character >= ' ' && character <= '~' ? hzk->bitmaps + character * glyph_bytes(hzk)
                                                    : NULL;
    }
    const uint16_t code = gb2312_code_of(character);
    if (code == 0) {
        return NULL;
    }
    const size_t cell = gb2312_cell_of_code(code);
    if (cell < hzk->first_cell || cell - hzk->first_cell >= hzk->glyph_count) {
        return NULL;
    }
    const uint8_t *bitmap = hzk->bitmaps + (cell - hzk->first_cell) * glyph_bytes(hzk);
    return cell >= FIRST_HANZI_CELL && is_blank(bitmap, glyph_bytes(hzk)) ? NULL : bitmap;
}

bool hzk_has(const hzk_t *hzk, uint32_t character)
{
    return bitmap_of(hzk, character) != NULL;
}

static void transpose(glyph_t *square)
{
    for (int y = 0; y < square->height; y++) {
        for (int x = 0; x < y; x++) {
            const bool below = square->ink[y * square->width + x];

            square->ink[y * square->width + x] = square->ink[x * square->width + y];
            square->ink[x * square->width + y] = below;
        }
    }
}

lookup_t hzk_glyph(const hzk_t *hzk, uint32_t character, glyph_t *glyph)
{
    const uint8_t *bitmap = bitmap_of(hzk, character);

    if (bitmap == NULL) {
        return LOOKUP_MISSING;
    }
    glyph_from_rows(glyph, hzk->width, hzk->height, bitmap);
    if (hzk->layout == HZK_COLUMNS) {
        transpose(glyph);
    }
    return LOOKUP_FOUND;
}

/* In the right layout 一 is wide and flat. */
static bool reads_well(hzk_t hzk, hzk_layout_t layout)
{
    glyph_t one;

    hzk.layout = layout;
    if (hzk_glyph(&hzk, U'一', &one) != LOOKUP_FOUND) {
        return false;
    }
    const margins_t margins = glyph_margins(&one);
    return glyph_inked_columns(&one).width > one.width / 2 &&
           margins.above + margins.below > one.height / 2;
}

static hzk_layout_t detect_layout(const hzk_t *hzk)
{
    if (reads_well(*hzk, HZK_ROWS)) {
        return HZK_ROWS;
    }
    return reads_well(*hzk, HZK_COLUMNS) ? HZK_COLUMNS : HZK_DETECT;
}

static bool fits(hzk_t *hzk, const bytes_t *content, int pixels, int ascent, size_t least_cells,
                 size_t most_cells)
{
    *hzk = (hzk_t){.bitmaps = content->data, .width = pixels, .height = pixels, .ascent = ascent};
    const size_t bytes = glyph_bytes(hzk);

    hzk->glyph_count = bytes > 0 ? content->size / bytes : 0;
    return hzk->glyph_count * bytes == content->size && hzk->glyph_count >= least_cells &&
           hzk->glyph_count <= most_cells;
}

static bool is_hanzi_file(hzk_t *hzk, const bytes_t *content)
{
    for (size_t i = 0; i < sizeof kinds / sizeof kinds[0]; i++) {
        if (fits(hzk, content, kinds[i].pixels, kinds[i].ascent, kinds[i].least_cells,
                 MOST_CELLS)) {
            hzk->first_cell = hzk->glyph_count < GB2312_CELLS ? FIRST_HANZI_CELL : 0;
            return true;
        }
    }
    return false;
}

/* HZK24T holds the symbols that HZK24S and its kin leave out. It starts with the space. */
static bool is_symbol_file(hzk_t *hzk, const bytes_t *content)
{
    return fits(hzk, content, HZK24T_PIXELS, HZK24T_PIXELS - 2, GB2312_ZONE_CELLS,
                HZK24T_MOST_CELLS) &&
           is_blank(content->data, glyph_bytes(hzk));
}

static bool is_asc16(hzk_t *hzk, const bytes_t *content)
{
    *hzk = (hzk_t){.bitmaps = content->data,
                   .width = ASC16_WIDTH,
                   .height = ASC16_HEIGHT,
                   .ascent = ASC16_ASCENT,
                   .layout = HZK_ROWS,
                   .is_ascii = true};
    return (content->size == ASC16_BYTES || content->size == ASC16_BYTES / 2) &&
           is_blank(bitmap_of(hzk, ' '), ASC16_HEIGHT) &&
           !is_blank(bitmap_of(hzk, 'H'), ASC16_HEIGHT);
}

bool hzk_recognise(hzk_t *hzk, const char *path, const bytes_t *content, hzk_layout_t layout,
                   problem_t *problem)
{
    if (is_asc16(hzk, content)) {
        return true;
    }
    if (is_hanzi_file(hzk, content)) {
        hzk->layout = layout != HZK_DETECT ? layout : detect_layout(hzk);
        /* What is wrong with a file of an HZK16's size has been told more exactly. */
        if (layout == HZK_DETECT && hzk16_has_usual_size(content)) {
            return hzk->layout == HZK_COLUMNS;
        }
    } else if (is_symbol_file(hzk, content)) {
        hzk->layout = layout;
    } else {
        return false;
    }
    return hzk->layout != HZK_DETECT ||
           problem_about(problem, path,
                         "%zu bytes is the size of an HZK%d, but its layout is unclear; add "
                         "--hzk-layout rows or columns",
                         content->size, hzk->height);
}
