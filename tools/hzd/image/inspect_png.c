/* The decoder finds damage inside the chunks by their CRCs. */
#include "image/inspection.h"

#include "image/fields.h"

#include <string.h>

enum {
    FIRST_CHUNK_AT = 8,
    WIDTH_AT = 16,
    HEIGHT_AT = 20,
    HEADER_DATA_BYTES = 13,

    CHUNK_TYPE_AT = 4,
    CHUNK_FRAME_BYTES = 12 /* length, type and CRC */
};

static bool chunk_is(const uint8_t *chunk, const char type[4])
{
    return memcmp(chunk + CHUNK_TYPE_AT, type, 4) == 0;
}

static bool need_last_chunk(const inspection_t *file)
{
    for (uint64_t at = FIRST_CHUNK_AT; inspection_need(file, at, CHUNK_FRAME_BYTES);
         at += CHUNK_FRAME_BYTES + (uint64_t)get_be32(file->data + at)) {
        if (chunk_is(file->data + at, "IEND")) {
            return true;
        }
    }
    return false;
}

bool inspect_png(const inspection_t *file)
{
    if (!inspection_need(file, FIRST_CHUNK_AT, CHUNK_FRAME_BYTES + HEADER_DATA_BYTES)) {
        return false;
    }
    if (!chunk_is(file->data + FIRST_CHUNK_AT, "IHDR")) {
        return inspection_damaged(file, "it does not start with its header");
    }
    return inspection_take_size(file, get_be32(file->data + WIDTH_AT),
                                get_be32(file->data + HEIGHT_AT)) &&
           need_last_chunk(file);
}
