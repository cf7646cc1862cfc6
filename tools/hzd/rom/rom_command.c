#include "commands.h"

#include "base/character.h"
#include "file.h"
#include "rom/font_rom.h"

#include <getopt.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

static const char help[] =
    "Usage: hzd rom [--font FILE] [-o OUT]\n"
    "Builds the image of a font ROM: 16-pixel GB2312, ASCII, a Unicode map and Latin fonts.\n"
    "\n"
    "      --font FILE   an HZK16, which is copied unchanged, or a BDF, PCF, TTF, OTF or TTC font\n"
    "                    (default: " HZD_PCF_GB16ST ")\n"
    "  -o, --output OUT  the file to write (default: standard output)\n"
    "  -h, --help        show this text";

typedef struct {
    font_rom_sources_t sources;
    const char *output; /* NULL for standard output */
    bool wants_help;
} options_t;

static bool misuse(problem_t *problem, const char *mistake, const char *argument)
{
    return problem_about(problem, "hzd rom", "%s '%s'; see 'hzd rom --help'", mistake, argument);
}

static bool parse(int argc, char **argv, options_t *options, problem_t *problem)
{
    static const struct option long_options[] = {
        {"font", required_argument, NULL, 'f'},
        {"output", required_argument, NULL, 'o'},
        {"help", no_argument, NULL, 'h'},
        {0},
    };

    for (;;) {
        /* "+" keeps the arguments in order, so this is the one that is about to be read. */
        const char *argument = argv[optind];
        const int option = getopt_long(argc, argv, "+:o:h", long_options, NULL);

        if (option == -1) {
            return optind == argc || misuse(problem, "unexpected argument", argv[optind]);
        }
        if (option == '?') {
            return misuse(problem, "unknown option", argument);
        }
        if (option == 'h') {
            options->wants_help = true;
        } else if (option == ':' || optarg[0] == '\0') {
            return misuse(problem, "no file name after", argument);
        } else if (option == 'f') {
            options->sources.hanzi = optarg;
        } else {
            options->output = strcmp(optarg, "-") == 0 ? NULL : optarg;
        }
    }
}

static bool check_output(const options_t *options, problem_t *problem)
{
    const char *output = options->output;

    if (output == NULL && isatty(STDOUT_FILENO)) {
        return problem_about(problem, "hzd rom",
                             "will not write binary data to a terminal; use -o FILE");
    }
    return file_check_distinct(output, options->sources.hanzi, problem) &&
           file_check_distinct(output, options->sources.latin12, problem) &&
           file_check_distinct(output, options->sources.latin16, problem) &&
           file_check_distinct(output, options->sources.latin24, problem);
}

static void warn_of_missing(const char *path, missing_t missing)
{
    const character_name_t first = character_name(missing.first);
    problem_t warning;

    problem_about(&warning, path,
                  "warning: characters that it lacks are drawn as boxes: %zu, the first %s",
                  missing.count, first.text);
    fprintf(stderr, "%s\n", warning.text);
}

static bool build(const options_t *options, problem_t *problem)
{
    bytes_t image = {0};
    missing_t missing;
    const bool done = check_output(options, problem) &&
                      font_rom_encode(&options->sources, &image, &missing, problem) &&
                      file_write(options->output, image.data, image.size, problem);

    if (done && missing.count > 0) {
        warn_of_missing(options->sources.hanzi, missing);
    }
    bytes_free(&image);
    return done;
}

command_status_t rom_command(int argc, char **argv, problem_t *problem)
{
    options_t options = {.sources = font_rom_packaged_sources};

    if (!parse(argc, argv, &options, problem)) {
        return COMMAND_MISUSED;
    }
    if (options.wants_help) {
        puts(help);
        return COMMAND_DONE;
    }
    return build(&options, problem) ? COMMAND_DONE : COMMAND_FAILED;
}
