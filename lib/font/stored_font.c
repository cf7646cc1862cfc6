/* Fonts in the stored format of docs/formats.md, from any memory. */
#include "font/glyph.h"
#include "font/rom_map.h"
#include "rom/bytes.h"

static uint16_t bitmap_bytes(const hzd_font_t *font, uint8_t width)
{
    if (font->as.stored.layout == HZD_LAYOUT_PAGES) {
        return (uint16_t)(hzd_bytes_for(font->height) * width);
    }
    return (uint16_t)(hzd_bytes_for(width) * font->height);
}

/* A damaged run must not lead outside the font. `run` is reused for the font's size. */
static bool take_glyph(const hzd_font_t *font, uint8_t *run, uint8_t number, hzd_glyph_t *glyph)
{
    const uint16_t bytes = bitmap_bytes(font, run[HZD_RUN_WIDTH_AT]);

    glyph->width = run[HZD_RUN_WIDTH_AT];
    glyph->layout = font->as.stored.layout;
    glyph->bitmap = font->as.stored.data;
    hzd_data_read(&glyph->bitmap, HZD_FONT_SIZE_AT, run, sizeof(uint32_t));

    const uint32_t size = hzd_le32(run);
    const uint32_t offset = hzd_le32(run + HZD_RUN_OFFSET_AT);
    const uint32_t before = (uint32_t)number * bytes;
    glyph->bitmap.address += offset + before;
    return bytes != 0 && offset < size && before + bytes <= size - offset;
}

static bool search(const hzd_font_t *font, hzd_code_t code, uint8_t encoding, hzd_glyph_t *glyph)
{
    const uint16_t *runs = font->as.stored.runs;
    uint16_t low = encoding == HZD_UTF8 ? 0 : runs[HZD_UTF8];
    uint16_t high = (uint16_t)(low + runs[encoding]);

    while (low < high) {
        const uint16_t middle = (uint16_t)(low + (uint16_t)(high - low) / 2);
        uint8_t run[HZD_RUN_BYTES];

        hzd_data_read(&font->as.stored.data,
                      HZD_FONT_HEADER_BYTES + (uint32_t)middle * HZD_RUN_BYTES, run, sizeof run);
        const hzd_code_t first = hzd_le16(run);
        const uint16_t number = (uint16_t)(code - first);
        if (code < first) {
            high = middle;
        } else if (number >= run[HZD_RUN_COUNT_AT]) {
            low = (uint16_t)(middle + 1);
        } else {
            return take_glyph(font, run, (uint8_t)number, glyph);
        }
    }
    return false;
}

static bool find(const hzd_font_t *font, hzd_code_t code, uint8_t encoding, hzd_glyph_t *glyph)
{
    if (code >= HZD_CODE_FIRST_WIDE && encoding != HZD_UTF8) {
        return search(font, code, HZD_GB2312, glyph);
    }
    if (search(font, code, HZD_UTF8, glyph)) {
        return true;
    }
    return font->to_gb2312 != NULL && search(font, font->to_gb2312(font, code), HZD_GB2312, glyph);
}

hzd_status_t hzd_stored_font_open(hzd_font_t *font, const hzd_data_t *data)
{
    uint8_t header[HZD_FONT_HEADER_BYTES];

    hzd_font_reset(font);
    hzd_data_read(data, 0, header, sizeof header);
    const hzd_status_t status = hzd_check_format(header, HZD_FONT_MAGIC, HZD_FONT_VERSION);
    if (status != HZD_OK) {
        return status;
    }

    const uint8_t height = header[HZD_FONT_HEIGHT_AT];
    const uint32_t runs = (uint32_t)hzd_le16(header + HZD_FONT_UNICODE_RUNS_AT) +
                          hzd_le16(header + HZD_FONT_GB2312_RUNS_AT);
    if (height < HZD_FONT_LEAST_HEIGHT || height > HZD_FONT_MOST_HEIGHT ||
        header[HZD_FONT_ASCENT_AT] > height || header[HZD_FONT_LAYOUT_AT] > HZD_LAYOUT_PAGES ||
        HZD_FONT_HEADER_BYTES + runs * HZD_RUN_BYTES > hzd_le32(header + HZD_FONT_SIZE_AT)) {
        return HZD_ERROR_WRONG_FORMAT;
    }
    font->find = find;
    font->height = height;
    font->ascent = header[HZD_FONT_ASCENT_AT];
    font->as.stored.data = *data;
    font->as.stored.layout = header[HZD_FONT_LAYOUT_AT];
    font->as.stored.runs[HZD_UTF8] = hzd_le16(header + HZD_FONT_UNICODE_RUNS_AT);
    font->as.stored.runs[HZD_GB2312] = hzd_le16(header + HZD_FONT_GB2312_RUNS_AT);
    return HZD_OK;
}

hzd_status_t hzd_stored_font_open_named(hzd_font_t *font, const char *name)
{
    hzd_directory_t directory;
    hzd_asset_t asset;
    hzd_status_t status = hzd_directory_open(&directory);

    hzd_font_reset(font);
    if (status == HZD_OK) {
        status = hzd_directory_find(&directory, &asset, name);
    }
    if (status == HZD_OK) {
        status = hzd_stored_font_open(font, &asset.data);
    }
    if (status == HZD_OK) {
        hzd_font_take_map(font, &directory);
    }
    return status;
}
