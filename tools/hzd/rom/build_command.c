#include "rom/rom_commands.h"

#include "base/path.h"
#include "file.h"
#include "rom/build_notes.h"
#include "rom/item_options.h"
#include "rom/standard_entries.h"
#include "write/intel_hex.h"

#include <stdio.h>
#include <stdlib.h>
#include <strings.h>

enum {
    KEY_FONT = KEY_AFTER_ITEM,
    KEY_CHIP_SIZE,
    KEY_ZONES,
    KEY_DIRECTORY,
    KEY_OMIT,
    KEY_FORMAT
};

static const struct option known_options[] = {
    ITEM_OPTIONS,
    {"font", required_argument, NULL, KEY_FONT},
    {"chip-size", required_argument, NULL, KEY_CHIP_SIZE},
    {"zones", required_argument, NULL, KEY_ZONES},
    {"directory", required_argument, NULL, KEY_DIRECTORY},
    {"omit", required_argument, NULL, KEY_OMIT},
    {"format", required_argument, NULL, KEY_FORMAT},
    {"output", required_argument, NULL, 'o'},
    {"help", no_argument, NULL, 'h'},
    {0},
};

enum {
    KILOBYTE = 1024,
    LEAST_CHIP_KB = 64
};

enum {
    FORMAT_BIN,
    FORMAT_HEX
};

enum {
    PART_MAP,
    PART_ASCII,
    PART_LATIN
};

static const choice_t formats[] = {{"bin", FORMAT_BIN}, {"hex", FORMAT_HEX}, {0}};
static const choice_t parts[] = {
    {"map", PART_MAP}, {"ascii", PART_ASCII}, {"latin", PART_LATIN}, {0}};

typedef struct {
    rom_plan_t plan;
    item_parser_t items;
    given_t given;
    int format;
    const char *output; /* NULL for standard output */
    bool wants_help;
} settings_t;

static bool take_chip_size(const argument_t *argument, settings_t *settings, problem_t *problem)
{
    int kilobytes = 0;

    if (!argument_number(argument, LEAST_CHIP_KB, ROM_CHIP_LIMIT_BYTES / KILOBYTE, &kilobytes,
                         problem)) {
        return false;
    }
    settings->plan.chip_bytes = (size_t)kilobytes * KILOBYTE;
    if (!settings->plan.has_zones) {
        settings->plan.zones =
            settings->plan.chip_bytes < ROM_CHIP_LIMIT_BYTES ? ROM_COMMON_ZONES : GB2312_ZONES;
    }
    return true;
}

static bool take_directory(const argument_t *argument, rom_plan_t *plan, problem_t *problem)
{
    int address = 0;

    if (!argument_number(argument, ROM_LEAST_ZONES * ROM_ZONE_BYTES,
                         ROM_CHIP_LIMIT_BYTES - HZD_PARAGRAPH_BYTES, &address, problem)) {
        return false;
    }
    plan->directory = (size_t)address;
    return address % HZD_PARAGRAPH_BYTES == 0 ||
           options_misuse(problem, ROM_COMMAND, "--directory takes a multiple of %d, not '%s'",
                          HZD_PARAGRAPH_BYTES, argument->value);
}

static bool take_omission(const argument_t *argument, rom_plan_t *plan, problem_t *problem)
{
    bool *const omits[] = {[PART_MAP] = &plan->omits_map,
                           [PART_ASCII] = &plan->omits_ascii,
                           [PART_LATIN] = &plan->omits_latin};
    int part = 0;

    if (!argument_choice(argument, parts, &part, problem)) {
        return false;
    }
    *omits[part] = true;
    return true;
}

static bool take(const argument_t *argument, void *context, problem_t *problem)
{
    settings_t *settings = context;
    rom_plan_t *plan = &settings->plan;

    if (argument->key >= ARGUMENT_FIRST_KEY && argument->key < KEY_AFTER_ITEM) {
        return item_take(argument, &settings->items, problem);
    }
    if (argument->key != KEY_OMIT && !argument_agrees(argument, &settings->given, problem)) {
        return false;
    }
    switch (argument->key) {
    case ARGUMENT_OPERAND:
        return options_misuse(problem, ROM_COMMAND, "unexpected argument '%s'", argument->value);
    case KEY_FONT:
        plan->hanzi_font = argument->value;
        item_note_font(&settings->items);
        return true;
    case KEY_CHIP_SIZE:
        return take_chip_size(argument, settings, problem);
    case KEY_ZONES:
        settings->plan.has_zones = true;
        return argument_number(argument, ROM_LEAST_ZONES, GB2312_ZONES, &plan->zones, problem);
    case KEY_DIRECTORY:
        return take_directory(argument, plan, problem);
    case KEY_OMIT:
        return take_omission(argument, plan, problem);
    case KEY_FORMAT:
        return argument_choice(argument, formats, &settings->format, problem);
    case 'o':
        settings->output = argument_output(argument);
        return true;
    default:
        settings->wants_help = true;
        return true;
    }
}

static bool check_output(const settings_t *settings, problem_t *problem)
{
    const rom_plan_t *plan = &settings->plan;
    const char *output = settings->output;

    for (size_t i = 0; i < plan->item_count; i++) {
        if (!file_check_distinct(output, plan->items[i].path, problem) ||
            !reading_list_check_output(&plan->items[i].font.texts, output, problem)) {
            return false;
        }
    }
    return file_check_distinct(output, plan->hanzi_font, problem) &&
           standard_entries_check_output(output, problem) &&
           (settings->format == FORMAT_HEX ||
            options_check_binary_output(ROM_COMMAND, output, problem));
}

static bool write_image(const settings_t *settings, const bytes_t *image, problem_t *problem)
{
    bytes_t hex = {0};
    const bytes_t *file = image;

    if (settings->format == FORMAT_HEX) {
        intel_hex_append(&hex, image->data, image->size);
        file = &hex;
    }
    const bool done = file_write(settings->output, file->data, file->size, problem);
    bytes_free(&hex);
    return done;
}

static void warn(const settings_t *settings, const rom_flaws_t *flaws)
{
    tally_warn(flaws->missing, settings->plan.hanzi_font,
               "characters that it lacks are drawn as boxes");
    for (size_t i = 0; i < flaws->entry_count; i++) {
        glyph_flaws_warn(&flaws->entries[i].glyphs, flaws->entries[i].name.text);
    }
    if (settings->given.values[KEY_FORMAT] == NULL && settings->output != NULL &&
        strcasecmp(path_suffix(settings->output), ".hex") == 0) {
        fputs(ROM_COMMAND ": warning: the output is binary; for Intel HEX add --format hex\n",
              stderr);
    }
}

static bool build(const settings_t *settings, problem_t *problem)
{
    bytes_t image = {0};
    bytes_t notes = {0};
    rom_flaws_t flaws;
    bool done = check_output(settings, problem) &&
                font_rom_encode(&settings->plan, &image, &flaws, problem);

    if (done) {
        build_notes_append(&settings->plan, &image, &notes);
        done = write_image(settings, &image, problem);
    }
    if (done) {
        warn(settings, &flaws);
    }
    /* Standard output may be taking the image. */
    if (done && notes.size > 0) {
        fwrite(notes.data, 1, notes.size, stderr);
    }
    bytes_free(&notes);
    bytes_free(&image);
    return done;
}

command_status_t rom_build_command(int argc, char **argv, problem_t *problem)
{
    settings_t settings = {.plan = default_rom_plan};
    input_t *texts = allocate((size_t)argc, sizeof *texts);
    command_status_t status = COMMAND_DONE;

    settings.plan.items = allocate((size_t)argc, sizeof *settings.plan.items);
    settings.items = (item_parser_t){.plan = &settings.plan, .spare_texts = texts};
    if (!options_parse(ROM_COMMAND, known_options, argc, argv, take, &settings, problem)) {
        status = COMMAND_MISUSED;
    } else if (settings.wants_help) {
        fputs(rom_help, stdout);
    } else if (!build(&settings, problem)) {
        status = COMMAND_FAILED;
    }
    free(texts);
    free(settings.plan.items);
    return status;
}
