#include "rom/rom_commands.h"

#include "base/options.h"
#include "file.h"
#include "image/png_writer.h"
#include "rom/rom_listing.h"
#include "rom/rom_preview.h"
#include "rom/rom_verify.h"

#include <stdio.h>
#include <string.h>

enum {
    KEY_ENTRY = ARGUMENT_FIRST_KEY,
    KEY_ZONE,
    KEY_FORMAT
};

enum {
    FORMAT_PNG,
    FORMAT_ART
};

static const choice_t formats[] = {{"png", FORMAT_PNG}, {"art", FORMAT_ART}, {0}};

static const struct option plain_options[] = {
    {"output", required_argument, NULL, 'o'},
    {"help", no_argument, NULL, 'h'},
    {0},
};

static const struct option preview_options[] = {
    {"entry", required_argument, NULL, KEY_ENTRY},
    {"zone", required_argument, NULL, KEY_ZONE},
    {"format", required_argument, NULL, KEY_FORMAT},
    {"output", required_argument, NULL, 'o'},
    {"help", no_argument, NULL, 'h'},
    {0},
};

typedef struct {
    const char *input;
    const char *output; /* NULL for standard output */
    const char *entry;
    int zone;
    int format;
    given_t given;
    bool wants_help;
} settings_t;

typedef struct {
    const char *word;
    const struct option *options;
    bool (*report)(const rom_t *rom, const settings_t *settings, bytes_t *result,
                   problem_t *problem);
} examination_t;

static bool list(const rom_t *rom, const settings_t *settings, bytes_t *result, problem_t *problem)
{
    (void)settings;
    (void)problem;
    rom_append_listing(rom, result);
    return true;
}

static bool verify(const rom_t *rom, const settings_t *settings, bytes_t *result,
                   problem_t *problem)
{
    if (rom->is_bare) {
        bytes_print(result, "%s: a bare HZK16, which has no CRC to check\n", settings->input);
    } else {
        bytes_print(result, "%s: sound: %d zones, a directory at 0x%zX, %zu entries\n",
                    settings->input, rom->zones, rom->directory, rom->entry_count);
    }
    return rom_verify(rom, problem);
}

static bool preview(const rom_t *rom, const settings_t *settings, bytes_t *result,
                    problem_t *problem)
{
    raster_t picture = {0};
    const bool done =
        (settings->format == FORMAT_ART ||
         options_check_binary_output(ROM_COMMAND, settings->output, problem)) &&
        (settings->entry != NULL ? rom_preview_entry(rom, settings->entry, &picture, problem)
                                 : rom_preview_zones(rom, settings->zone, &picture, problem));

    if (done) {
        (settings->format == FORMAT_ART ? raster_append_art : raster_append_png)(&picture, result);
    }
    raster_free(&picture);
    return done;
}

static const examination_t *examination_of(const char *word)
{
    static const examination_t examinations[] = {
        {"list", plain_options, list},
        {"verify", plain_options, verify},
        {"preview", preview_options, preview},
    };

    for (size_t i = 0; i < sizeof examinations / sizeof examinations[0]; i++) {
        if (strcmp(word, examinations[i].word) == 0) {
            return &examinations[i];
        }
    }
    return NULL;
}

bool is_rom_examination(const char *word)
{
    return examination_of(word) != NULL;
}

static bool take(const argument_t *argument, void *context, problem_t *problem)
{
    settings_t *settings = context;

    if (!argument_agrees(argument, &settings->given, problem)) {
        return false;
    }
    switch (argument->key) {
    case ARGUMENT_OPERAND:
        return argument_only_operand(argument, &settings->input, problem);
    case KEY_ENTRY:
        settings->entry = argument->value;
        return true;
    case KEY_ZONE:
        return argument_number(argument, 1, GB2312_ZONES, &settings->zone, problem);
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

static bool check_complete(const settings_t *settings, problem_t *problem)
{
    if (settings->input == NULL) {
        return options_misuse(problem, ROM_COMMAND, "no image given");
    }
    return settings->entry == NULL || settings->zone == 0 ||
           options_misuse(problem, ROM_COMMAND, "give --entry or --zone, not both");
}

static bool run(const examination_t *examination, const settings_t *settings, problem_t *problem)
{
    bytes_t file = {0};
    bytes_t result = {0};
    rom_t rom;
    const bool done = file_check_distinct(settings->output, settings->input, problem) &&
                      bytes_read_file(&file, settings->input, ROM_FILE_LIMIT_BYTES, problem) &&
                      rom_open(&rom, settings->input, &file, problem) &&
                      examination->report(&rom, settings, &result, problem) &&
                      file_write(settings->output, result.data, result.size, problem);

    bytes_free(&result);
    bytes_free(&file);
    return done;
}

command_status_t rom_examine_command(int argc, char **argv, problem_t *problem)
{
    const examination_t *examination = examination_of(argv[0]);
    settings_t settings = {0};

    if (!options_parse(ROM_COMMAND, examination->options, argc, argv, take, &settings, problem)) {
        return COMMAND_MISUSED;
    }
    if (settings.wants_help) {
        fputs(rom_help, stdout);
        return COMMAND_DONE;
    }
    if (!check_complete(&settings, problem)) {
        return COMMAND_MISUSED;
    }
    return run(examination, &settings, problem) ? COMMAND_DONE : COMMAND_FAILED;
}
