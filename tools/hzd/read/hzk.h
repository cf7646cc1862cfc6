/* The bare bitmap files of DOS, HZK12 to HZK48 and ASC16, told apart by size and content. */
#ifndef HZD_TOOL_HZK_H
#define HZD_TOOL_HZK_H

#include "base/glyph.h"
#include "problem.h"
#include "read/lookup.h"

typedef enum {
    HZK_DETECT,
    HZK_ROWS,
    HZK_COLUMNS
} hzk_layout_t;

typedef struct {
    const uint8_t *bitmaps;
    size_t first_cell; /* of GB2312 */
    size_t glyph_count;
    int width;
    int height;
    int ascent;
    hzk_layout_t layout;
    bool is_ascii;
} hzk_t;

/**
 * `content` must outlive `hzk`. A failure changes `problem` only if the file may well be an HZK
 * whose layout has to be stated.
 */
bool hzk_recognise(hzk_t *hzk, const char *path, const bytes_t *content, hzk_layout_t layout,
                   problem_t *problem);

bool hzk_has(const hzk_t *hzk, uint32_t character);
lookup_t hzk_glyph(const hzk_t *hzk, uint32_t character, glyph_t *glyph);

#endif
