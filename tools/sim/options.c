#include "options.h"

#include <ctype.h>
#include <getopt.h>
#include <libgen.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "external_bus.h"

#define DEFAULT_SECONDS 10
#define DEFAULT_ROM     "font-rom.bin"
#define SECONDS_LIMIT   86400
#define SCALE_LIMIT     16

const char options_help[] =
    "Usage: hzd-sim [OPTION]... FIRMWARE.elf\n"
    "Run ATmega128 firmware on a simulated board, with exact cycle counts.\n"
    "\n"
    "  --board NAME        the board: colour (the default)\n"
    "  --rom FILE          the ROM image; 'blank' for an erased chip, 'none' for no chip\n"
    "                      (default: " DEFAULT_ROM " in the folder above this program's)\n"
    "  --rom-chip NAME     at29c040a (the default), sst39sf040, am29f040 or eprom\n"
    "  --save-rom FILE     save all 512 KB of the ROM at the end, even after a fault\n"
    "  --uart LINK         make LINK a symbolic link to a pseudo-terminal for UART0,\n"
    "                      and keep to real time\n"
    "  --png FILE          save what the panel shows at the end\n"
    "  --scale N           image pixels for each panel pixel, 1 to 16 (default 1)\n"
    "  --seconds S         stop after this much simulated time\n"
    "                      (default: 10, or no limit with --uart)\n"
    "  --seed N            choose the noise that memories start with (default 0)\n"
    "  --auto-increment    an LCD whose address advances after each data byte\n"
    "  --memory-ns N       the memories' access time, which sets the wait states\n"
    "                      needed, 1 to 159 (default 90)\n"
    "  --marks             print figures for each span marked through OCDR\n"
    "  --profile           print each function's cycles, for each span\n"
    "  --profile=FUNCTION  print each instruction's cycles in that function\n"
    "  --help, --version\n"
    "\n"
    "The run ends at 'rjmp .' or SLEEP with interrupts off, or on SIGINT or SIGTERM.\n"
    "Without --uart, bytes sent on UART0 go to standard output. Exit status: 0 at an\n"
    "end or the time limit, 1 for a fault of the firmware, 2 for a bad option or file.\n";

enum {
    OPTION_BOARD = UCHAR_MAX + 1, /* beyond any short option */
    OPTION_ROM,
    OPTION_ROM_CHIP,
    OPTION_SAVE_ROM,
    OPTION_UART,
    OPTION_PNG,
    OPTION_SCALE,
    OPTION_SECONDS,
    OPTION_SEED,
    OPTION_AUTO_INCREMENT,
    OPTION_MEMORY_NS,
    OPTION_MARKS,
    OPTION_PROFILE,
    OPTION_HELP,
    OPTION_VERSION,
};

static const struct option known_options[] = {
    {"board", required_argument, NULL, OPTION_BOARD},
    {"rom", required_argument, NULL, OPTION_ROM},
    {"rom-chip", required_argument, NULL, OPTION_ROM_CHIP},
    {"save-rom", required_argument, NULL, OPTION_SAVE_ROM},
    {"uart", required_argument, NULL, OPTION_UART},
    {"png", required_argument, NULL, OPTION_PNG},
    {"scale", required_argument, NULL, OPTION_SCALE},
    {"seconds", required_argument, NULL, OPTION_SECONDS},
    {"seed", required_argument, NULL, OPTION_SEED},
    {"auto-increment", no_argument, NULL, OPTION_AUTO_INCREMENT},
    {"memory-ns", required_argument, NULL, OPTION_MEMORY_NS},
    {"marks", no_argument, NULL, OPTION_MARKS},
    {"profile", optional_argument, NULL, OPTION_PROFILE},
    {"help", no_argument, NULL, OPTION_HELP},
    {"version", no_argument, NULL, OPTION_VERSION},
    {0},
};

static bool parse_whole(const char *name, const char *text, uint32_t least, uint32_t most,
                        uint32_t *value, problem_t *problem)
{
    char *end;
    const unsigned long long number = strtoull(text, &end, 10);

    if (!isdigit((unsigned char)text[0]) || *end != '\0' || number < least || number > most) {
        return problem_set(problem, "--%s takes a whole number from %u to %u, not '%s'", name,
                           least, most, text);
    }
    *value = (uint32_t)number;
    return true;
}

static bool parse_seconds(const char *text, double *seconds, problem_t *problem)
{
    char *end;

    *seconds = strtod(text, &end);
    return (*end == '\0' && *seconds > 0 && *seconds <= SECONDS_LIMIT) ||
           problem_set(problem, "--seconds takes a number above 0 and up to %d, not '%s'",
                       SECONDS_LIMIT, text);
}

static bool check_board(const char *name, problem_t *problem)
{
    return strcmp(name, "colour") == 0 ||
           problem_set(problem, "board '%s' is not available; this version has: colour", name);
}

static bool parse_rom_chip(const char *name, flash_kind_t *kind, problem_t *problem)
{
    static const char *const names[] = {
        [FLASH_AT29C040A] = "at29c040a",
        [FLASH_SST39SF040] = "sst39sf040",
        [FLASH_AM29F040] = "am29f040",
        [FLASH_EPROM] = "eprom",
    };

    for (size_t i = 0; i < sizeof names / sizeof names[0]; i++) {
        if (strcasecmp(name, names[i]) == 0) {
            *kind = (flash_kind_t)i;
            return true;
        }
    }
    return problem_set(problem,
                       "--rom-chip takes at29c040a, sst39sf040, am29f040 or eprom, not '%s'", name);
}

static bool apply(options_t *options, const struct option *option, const char *value,
                  problem_t *problem)
{
    simulator_config_t *config = &options->config;

    switch (option->val) {
    case OPTION_BOARD:
        return check_board(value, problem);
    case OPTION_SCALE:
        return parse_whole(option->name, value, 1, SCALE_LIMIT, &options->scale, problem);
    case OPTION_SECONDS:
        return parse_seconds(value, &options->seconds, problem);
    case OPTION_SEED:
        return parse_whole(option->name, value, 0, UINT32_MAX, &config->seed, problem);
    case OPTION_MEMORY_NS:
        return parse_whole(option->name, value, 1, EXTERNAL_BUS_SLOWEST_NS, &config->memory_ns,
                           problem);
    case OPTION_ROM_CHIP:
        return parse_rom_chip(value, &config->rom_chip, problem);
    case OPTION_ROM:
        config->blank_rom = strcmp(value, "blank") == 0;
        config->rom = config->blank_rom || strcmp(value, "none") == 0 ? NULL : value;
        break;
    case OPTION_SAVE_ROM:
        options->saved_rom = value;
        break;
    case OPTION_UART:
        options->uart_link = value;
        break;
    case OPTION_PNG:
        options->png = value;
        break;
    case OPTION_AUTO_INCREMENT:
        config->lcd_kind = YD2502_AUTO_INCREMENT;
        break;
    case OPTION_MARKS:
        options->marks = true;
        break;
    case OPTION_PROFILE:
        config->profile = true;
        options->profiled_function = value[0] ? value : NULL;
        break;
    case OPTION_HELP:
        options->action = ACTION_HELP;
        break;
    case OPTION_VERSION:
        options->action = ACTION_VERSION;
        break;
    }
    return true;
}

static bool reject(int code, const char *argument, problem_t *problem)
{
    if (code == ':') {
        return problem_set(problem, "%s needs a value", argument);
    }
    /* Within a cluster of short options, getopt has not yet moved on to their argument. */
    if (optopt > 0 && optopt <= UCHAR_MAX) {
        return problem_set(problem, "unknown option '-%c'; try --help", optopt);
    }
    return problem_set(problem, "unknown option '%s'; try --help", argument);
}

/* The build puts the program in bin/, and the ROM beside that folder. */
static bool find_default_rom(options_t *options, const char *invoked_as, problem_t *problem)
{
    char program[PATH_MAX];

    if (!realpath("/proc/self/exe", program) && !realpath(invoked_as, program)) {
        return problem_set(problem, "cannot tell where " DEFAULT_ROM " is; give --rom");
    }
    snprintf(options->default_rom, sizeof options->default_rom, "%s/" DEFAULT_ROM,
             dirname(dirname(program)));
    return true;
}

static bool is_same_name(const char *first, const char *second)
{
    return first && second && strcmp(first, second) == 0;
}

static bool check_outputs(const options_t *options, problem_t *problem)
{
    if (options->saved_rom && !options->config.rom && !options->config.blank_rom) {
        return problem_set(problem, "--save-rom has nothing to save with --rom none");
    }
    if (is_same_name(options->png, options->saved_rom) ||
        is_same_name(options->png, options->uart_link) ||
        is_same_name(options->saved_rom, options->uart_link)) {
        return problem_set(problem, "--png, --save-rom and --uart each need a name of their own");
    }
    return true;
}

bool options_parse(options_t *options, int argc, char **argv, problem_t *problem)
{
    int code;
    int index;

    *options = (options_t){
        .config.rom = options->default_rom,
        .scale = 1,
    };
    while ((code = getopt_long(argc, argv, ":", known_options, &index)) != -1) {
        if (code < OPTION_BOARD) {
            return reject(code, argv[optind - 1], problem);
        }
        if (optarg && optarg[0] == '\0') {
            return problem_set(problem, "--%s needs a value", known_options[index].name);
        }
        if (!apply(options, &known_options[index], optarg ? optarg : "", problem)) {
            return false;
        }
        if (options->action != ACTION_RUN) {
            return true;
        }
    }
    if (optind == argc) {
        return problem_set(problem, "no firmware given; try --help");
    }
    if (optind + 1 < argc) {
        return problem_set(problem, "one firmware at a time, not both '%s' and '%s'", argv[optind],
                           argv[optind + 1]);
    }
    options->config.firmware = argv[optind];
    if (options->seconds == 0) {
        options->seconds = options->uart_link ? INFINITY : DEFAULT_SECONDS;
    }
    if (!check_outputs(options, problem)) {
        return false;
    }
    return options->config.rom != options->default_rom ||
           find_default_rom(options, argv[0], problem);
}
