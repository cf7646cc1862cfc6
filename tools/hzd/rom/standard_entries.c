#include "rom/standard_entries.h"

#include "file.h"
#include "read/font_source.h"
#include "rom/font_asset.h"
#include "rom/rom_format.h"
#include "rom/unicode_map.h"

static const rom_item_t latin_fonts[] = {
    {.name = {"latin12"},
     .path = HZD_PCF_6X12,
     .font = {.choice.height = 12, .charset = CHARSET_ASCII}},
    {.name = {"latin16p"},
     .path = HZD_PCF_8X16,
     .font = {.choice.height = 16, .charset = CHARSET_ASCII, .proportional = true}},
    {.name = {"latin24"},
     .path = HZD_PCF_12X24,
     .font = {.choice.height = 24, .charset = CHARSET_ASCII}},
};

enum {
    LATIN_FONT_COUNT = sizeof latin_fonts / sizeof latin_fonts[0]
};

static bool add_map(const rom_plan_t *plan, rom_content_t *content, problem_t *problem)
{
    rom_entry_t *entry = rom_content_add(content, HZD_ROM_UNICODE_NAME, HZD_ASSET_TABLE, problem);

    if (entry != NULL) {
        unicode_map_encode(plan, &entry->data);
    }
    return entry != NULL;
}

static bool encode_ascii_table(bytes_t *table, problem_t *problem)
{
    font_source_t font;
    bool done = font_source_open(&font, HZD_PCF_8X16, ROM_GLYPH_PIXELS, problem);

    for (uint32_t i = 0; done && i < ROM_ASCII_COUNT; i++) {
        glyph_t glyph;

        done = font_source_glyph(&font, ROM_ASCII_FIRST + i, &glyph, problem) == LOOKUP_FOUND;
        if (done) {
            glyph_centre(&glyph, ROM_ASCII_WIDTH);
            glyph_append_rows(&glyph, table);
        }
    }
    font_source_close(&font);
    return done;
}

static bool add_ascii(rom_content_t *content, problem_t *problem)
{
    rom_entry_t *entry = rom_content_add(content, HZD_ROM_ASCII_NAME, HZD_ASSET_TABLE, problem);

    return entry != NULL && encode_ascii_table(&entry->data, problem);
}

static bool add_latin_fonts(const rom_plan_t *plan, rom_content_t *content, problem_t *problem)
{
    for (const rom_item_t *font = latin_fonts; font < latin_fonts + LATIN_FONT_COUNT; font++) {
        rom_entry_t *entry = rom_content_add(content, font->name.text, HZD_ASSET_FONT, problem);

        if (entry == NULL || !font_asset_encode(plan, font, entry, problem)) {
            return false;
        }
    }
    return true;
}

bool standard_entries_add(const rom_plan_t *plan, rom_content_t *content, problem_t *problem)
{
    return (plan->omits_map || add_map(plan, content, problem)) &&
           (plan->omits_ascii || add_ascii(content, problem)) &&
           (plan->omits_latin || add_latin_fonts(plan, content, problem));
}

bool standard_entries_check_output(const char *output, problem_t *problem)
{
    for (size_t i = 0; i < LATIN_FONT_COUNT; i++) {
        if (!file_check_distinct(output, latin_fonts[i].path, problem)) {
            return false;
        }
    }
    return true;
}
