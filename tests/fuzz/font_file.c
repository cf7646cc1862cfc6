/* The gzip and HZK readers. An HZK is too large to mutate, so an input states a size to fill. */
#include "read/gzip.h"
#include "read/hzk.h"
#include "read/hzk16.h"

enum {
    UNPACKED_LIMIT_BYTES = 1 << 20,
    HEAD_BYTES = 4
};

static void read_as_hzk(const bytes_t *content, hzk_layout_t layout)
{
    hzk_t hzk;
    glyph_t glyph;
    problem_t problem;

    hzk16_check("input", content, &problem);
    if (hzk_recognise(&hzk, "input", content, layout, &problem)) {
        for (const uint32_t *at = U" ~　╋啊一齄镕"; *at != 0; at++) {
            hzk_glyph(&hzk, *at, &glyph);
        }
    }
}

static void read_stretched(const uint8_t *data, size_t size)
{
    const size_t stated = (size_t)(data[0] | data[1] << 8) * data[2] % UNPACKED_LIMIT_BYTES;
    bytes_t content = {0};

    bytes_append(&content, data + HEAD_BYTES, size - HEAD_BYTES);
    bytes_grow(&content, stated > content.size ? stated - content.size : 0, data[size - 1]);
    read_as_hzk(&content, (hzk_layout_t)(data[3] % (HZK_COLUMNS + 1)));
    bytes_free(&content);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    bytes_t content = {0};
    problem_t problem;

    bytes_append(&content, data, size);
    if (gzip_unpack("input", UNPACKED_LIMIT_BYTES, &content, &problem)) {
        read_as_hzk(&content, HZK_DETECT);
    }
    bytes_free(&content);
    if (size >= HEAD_BYTES) {
        read_stretched(data, size);
    }
    return 0;
}
