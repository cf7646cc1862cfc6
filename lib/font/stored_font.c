/* Fonts in the stored format of docs/formats.md, from any memory. */
#include "font/glyph.h"
#include "font/rom_map.h"
#include "rom/bytes.h"
#include "rom/read.h"

static HZD_INLINE uint16_t bitmap_bytes(const hzd_font_t *font, uint8_t width)
{
    const bool in_pages = font->as.stored.layout == HZD_LAYOUT_PAGES;
    const uint8_t lines = in_pages ? width : font->height;

    return (uint16_t)((uint16_t)hzd_bytes_for(in_pages ? font->height : width) * lines);
}

static HZD_INLINE void read_run(const hzd_font_t *font, uint16_t run, uint8_t *to, uint8_t count)
{
    hzd_read_at(&font->as.stored.data, HZD_FONT_HEADER_BYTES + (uint32_t)run * HZD_RUN_BYTES, to,
                count);
}

/* The last run that starts at or before the code, or else the first. Only their codes are read. */
static HZD_NOINLINE uint16_t nearest_run(const hzd_font_t *font, hzd_code_t code, uint16_t run,
                                         uint16_t runs)
{
    while (runs > 1) {
        const uint16_t half = runs / 2;
        uint8_t first[sizeof code];

        read_run(font, (uint16_t)(run + half), first, sizeof first);
        if (hzd_le16(first) <= code) {
            run = (uint16_t)(run + half);
            runs = (uint16_t)(runs - half);
        } else {
            runs = half;
        }
    }
    return run;
}

/* A damaged run must not lead outside the font. */
static HZD_NOINLINE bool take_glyph(const hzd_font_t *font, hzd_code_t code, uint16_t run_number,
                                    hzd_glyph_t *glyph)
{
    uint8_t run[HZD_RUN_BYTES];

    read_run(font, run_number, run, sizeof run);
    const hzd_code_t first = hzd_le16(run);
    if (code < first || (uint16_t)(code - first) >= run[HZD_RUN_COUNT_AT]) {
        return false;
    }
    glyph->width = run[HZD_RUN_WIDTH_AT];
    glyph->layout = font->as.stored.layout;
    glyph->bitmap.read = font->as.stored.data.read;

    const uint16_t bytes = bitmap_bytes(font, glyph->width);
    const uint32_t offset = hzd_le32(run + HZD_RUN_OFFSET_AT);
    if (bytes == 0 || offset >= font->as.stored.size) {
        return false;
    }
    const uint32_t before = code == first ? 0 : (uint32_t)(uint16_t)(code - first) * bytes;
    glyph->bitmap.address = font->as.stored.data.address + offset + before;
    return before + bytes <= font->as.stored.size - offset;
}

static bool search(const hzd_font_t *font, hzd_code_t code, uint8_t encoding, hzd_glyph_t *glyph)
{
    const uint16_t *runs = font->as.stored.runs;
    const uint16_t first = encoding == HZD_UTF8 ? 0 : runs[HZD_UTF8];

    return runs[encoding] != 0 &&
           take_glyph(font, code, nearest_run(font, code, first, runs[encoding]), glyph);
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
    font->as.stored.size = hzd_le32(header + HZD_FONT_SIZE_AT);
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
