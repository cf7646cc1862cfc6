#include "image/inspection.h"

#include "rom/bytes.h"

#include <stdlib.h>

enum {
    PIXELS_OFFSET_AT = 10,
    HEADER_AT = 14,
    WIDTH_AT = 18,

    OS2_HEADER_BYTES = 12,
    OS2_HEIGHT_AT = 20,
    OS2_DEPTH_AT = 24,

    WINDOWS_HEADER_BYTES = 40,
    HEIGHT_AT = 22,
    DEPTH_AT = 28,
    COMPRESSION_AT = 30,
    PACKED_SIZE_AT = 34,

    COMPRESSION_RLE8 = 1,
    COMPRESSION_RLE4 = 2
};

static bool need_pixels(const inspection_t *file, uint64_t bytes)
{
    const uint32_t offset = hzd_le32(file->data + PIXELS_OFFSET_AT);

    if (offset < HEADER_AT + hzd_le32(file->data + HEADER_AT)) {
        return inspection_damaged(file, "its pixels start inside its header");
    }
    return inspection_need(file, offset, bytes);
}

static bool need_rows(const inspection_t *file, uint64_t depth)
{
    const uint64_t padded_row_bytes = (file->facts->width * depth + 31) / 32 * 4;

    if (depth == 0 || depth > 32) {
        return inspection_damaged(file, "a pixel must have 1 to 32 bits");
    }
    return need_pixels(file, padded_row_bytes * file->facts->height);
}

static bool inspect_os2(const inspection_t *file)
{
    return inspection_take_size(file, hzd_le16(file->data + WIDTH_AT),
                                hzd_le16(file->data + OS2_HEIGHT_AT)) &&
           need_rows(file, hzd_le16(file->data + OS2_DEPTH_AT));
}

static bool inspect_windows(const inspection_t *file)
{
    /* A negative height says that the rows run from the top. */
    const int64_t height = (int32_t)hzd_le32(file->data + HEIGHT_AT);
    const uint32_t compression = hzd_le32(file->data + COMPRESSION_AT);

    if (!inspection_take_size(file, hzd_le32(file->data + WIDTH_AT), (uint64_t)llabs(height))) {
        return false;
    }
    if (compression == COMPRESSION_RLE8 || compression == COMPRESSION_RLE4) {
        return need_pixels(file, hzd_le32(file->data + PACKED_SIZE_AT));
    }
    return need_rows(file, hzd_le16(file->data + DEPTH_AT));
}

bool inspect_bmp(const inspection_t *file)
{
    const uint32_t header_bytes = hzd_le32(file->data + HEADER_AT);

    if (header_bytes != OS2_HEADER_BYTES && header_bytes < WINDOWS_HEADER_BYTES) {
        return inspection_damaged(file, "its header is of no known kind");
    }
    return inspection_need(file, HEADER_AT, header_bytes) &&
           (header_bytes == OS2_HEADER_BYTES ? inspect_os2(file) : inspect_windows(file));
}
