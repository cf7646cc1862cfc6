#include <stdlib.h>

#include "file.h"
#include "options.h"
#include "png_file.h"
#include "report.h"
#include "run.h"

enum {
    EXIT_FIRMWARE_FAULT = 1,
    EXIT_BAD_INPUT = 2
};

static int fail(int status, const char *text)
{
    fflush(stdout);
    fprintf(stderr, "hzd-sim: %s\n", text);
    return status;
}

static bool spares_inputs(const char *output, const simulator_config_t *config, problem_t *problem)
{
    return !output || (file_check_distinct(output, config->firmware, problem) &&
                       file_check_distinct(output, config->rom, problem));
}

static bool check_request(const options_t *options, const simulator_t *simulator,
                          problem_t *problem)
{
    const char *function = options->profiled_function;

    if (function && !simulator_has_function(simulator, function)) {
        return problem_about(problem, options->config.firmware, "no function is named '%s'",
                             function);
    }
    return spares_inputs(options->png, &options->config, problem) &&
           spares_inputs(options->saved_rom, &options->config, problem);
}

static bool save_picture(const options_t *options, const simulator_t *simulator, problem_t *problem)
{
    picture_t picture;

    simulator_render(simulator, &picture);
    return png_file_write(options->png, &picture, options->scale, problem);
}

static bool save_rom(const options_t *options, simulator_t *simulator, problem_t *problem)
{
    const flash_model_t *rom = &simulator_colour_board(simulator)->rom;

    return file_write(options->saved_rom, rom->bytes, sizeof rom->bytes, problem);
}

/* One output that cannot be written does not cost the user the other. */
static int conclude(const options_t *options, simulator_t *simulator, simulator_end_t end)
{
    problem_t problem;
    int status = EXIT_SUCCESS;

    if (end == SIMULATOR_FAULT) {
        status = fail(EXIT_FIRMWARE_FAULT, simulator_fault(simulator));
    } else if (options->png && !save_picture(options, simulator, &problem)) {
        status = fail(EXIT_BAD_INPUT, problem.text);
    }
    if (options->saved_rom && !save_rom(options, simulator, &problem)) {
        status = fail(EXIT_BAD_INPUT, problem.text);
    }
    if (status == EXIT_SUCCESS && end == SIMULATOR_TIMED_OUT) {
        const double seconds = run_seconds(simulator);

        fprintf(stderr, "hzd-sim: stopped after %g s of simulated time\n",
                seconds < options->seconds ? seconds : options->seconds);
    }
    return status;
}

static int run(const options_t *options, simulator_t *simulator, terminal_t *terminal,
               report_t *report)
{
    const run_t request = {
        .seconds = options->seconds,
        .terminal = terminal,
        .on_mark = options->marks || options->config.profile ? report_span : NULL,
        .context = report,
    };
    const simulator_end_t end = run_to_end(simulator, &request);

    report_print(report, simulator, stdout);
    return conclude(options, simulator, end);
}

static int simulate(const options_t *options, terminal_t *terminal)
{
    problem_t problem;
    report_t report = {0};
    simulator_config_t config = options->config;

    config.uart = terminal ? terminal_output(terminal) : stdout;
    simulator_t *simulator = simulator_open(&config, &problem);
    const bool ready = simulator && check_request(options, simulator, &problem) &&
                       report_open(&report, options, &problem);
    const int status =
        ready ? run(options, simulator, terminal, &report) : fail(EXIT_BAD_INPUT, problem.text);

    report_close(&report);
    simulator_close(simulator);
    return status;
}

static int connect_and_simulate(const options_t *options)
{
    problem_t problem;
    terminal_t *terminal = NULL;

    run_catch_signals(); /* before there is a link to leave behind */
    if (options->uart_link) {
        terminal = terminal_open(options->uart_link, &problem);
        if (!terminal) {
            return fail(EXIT_BAD_INPUT, problem.text);
        }
    }
    const int status = simulate(options, terminal);

    terminal_close(terminal);
    return status;
}

int main(int argc, char **argv)
{
    options_t options;
    problem_t problem;
    int status = EXIT_SUCCESS;

    if (!options_parse(&options, argc, argv, &problem)) {
        return fail(EXIT_BAD_INPUT, problem.text);
    }
    switch (options.action) {
    case ACTION_HELP:
        fputs(options_help, stdout);
        break;
    case ACTION_VERSION:
        puts("hzd-sim " HZD_VERSION);
        break;
    case ACTION_RUN:
        status = connect_and_simulate(&options);
        break;
    }
    if (status == EXIT_SUCCESS && (fflush(stdout) != 0 || ferror(stdout))) {
        return fail(EXIT_BAD_INPUT, "cannot write to standard output");
    }
    return status;
}
