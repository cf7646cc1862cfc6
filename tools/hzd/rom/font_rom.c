#include "rom/font_rom.h"

#include "encode/font_encoder.h"
#include "read/font_source.h"
#include "rom/rom_format.h"
#include "rom/rom_image.h"
#include "rom/unicode_map.h"

enum {
    ASCII_FIRST = 0x20,
    ASCII_COUNT = 95,
    ASCII_WIDTH = 8,
    ASCII_HEIGHT = 16
};

enum {
    UNICODE_MAP,
    ASCII_TABLE,
    LATIN12,
    LATIN16P,
    LATIN24,
    ENTRY_COUNT
};

const font_rom_sources_t font_rom_packaged_sources = {
    .hanzi = HZD_PCF_GB16ST,
    .latin12 = HZD_PCF_6X12,
    .latin16 = HZD_PCF_8X16,
    .latin24 = HZD_PCF_12X24,
};

static bool encode_ascii_table(const char *path, bytes_t *table, problem_t *problem)
{
    font_source_t font;
    bool done = font_source_open(&font, path, ASCII_HEIGHT, problem);

    for (uint32_t i = 0; done && i < ASCII_COUNT; i++) {
        glyph_t glyph;

        done = font_source_glyph(&font, ASCII_FIRST + i, &glyph, problem) == LOOKUP_FOUND;
        if (done) {
            glyph_centre(&glyph, ASCII_WIDTH);
            glyph_append_rows(&glyph, table);
        }
    }
    font_source_close(&font);
    return done;
}

static bool encode_latin_fonts(const font_rom_sources_t *sources, rom_entry_t *entries,
                               problem_t *problem)
{
    uint32_t ascii[ASCII_COUNT + 1] = {0};

    for (uint32_t i = 0; i < ASCII_COUNT; i++) {
        ascii[i] = ASCII_FIRST + i;
    }
    const font_request_t latin12 = {.path = sources->latin12, .height = 12, .characters = ascii};
    const font_request_t latin24 = {.path = sources->latin24, .height = 24, .characters = ascii};
    const font_request_t latin16p = {
        .path = sources->latin16, .height = 16, .characters = ascii, .proportional = true};

    return font_encode(&latin12, &entries[LATIN12].data, problem) &&
           font_encode(&latin16p, &entries[LATIN16P].data, problem) &&
           font_encode(&latin24, &entries[LATIN24].data, problem);
}

bool font_rom_encode(const font_rom_sources_t *sources, bytes_t *image, missing_t *missing,
                     problem_t *problem)
{
    bytes_t hzk16 = {0};
    rom_entry_t entries[ENTRY_COUNT] = {
        [UNICODE_MAP] = {.name = HZD_ROM_UNICODE_NAME, .type = ROM_ENTRY_LIBRARY_TABLE},
        [ASCII_TABLE] = {.name = HZD_ROM_ASCII_NAME, .type = ROM_ENTRY_LIBRARY_TABLE},
        [LATIN12] = {.name = "latin12", .type = ROM_ENTRY_FONT},
        [LATIN16P] = {.name = "latin16p", .type = ROM_ENTRY_FONT},
        [LATIN24] = {.name = "latin24", .type = ROM_ENTRY_FONT},
    };
    const bool done = hzk16_encode(sources->hanzi, &hzk16, missing, problem) &&
                      encode_ascii_table(sources->latin16, &entries[ASCII_TABLE].data, problem) &&
                      encode_latin_fonts(sources, entries, problem);

    if (done) {
        unicode_map_encode(&entries[UNICODE_MAP].data);
        rom_image_encode(&hzk16, entries, ENTRY_COUNT, image);
    }
    for (size_t i = 0; i < ENTRY_COUNT; i++) {
        bytes_free(&entries[i].data);
    }
    bytes_free(&hzk16);
    return done;
}
