#include <stdlib.h>

#include "file.h"
#include "options.h"
#include "png_file.h"
#include "report.h"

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

static bool check_request(const options_t *options, const simulator_t *simulator,
                          problem_t *problem)
{
    const char *function = options->profiled_function;

    if (function && !simulator_has_function(simulator, function)) {
        return problem_about(problem, options->config.firmware, "no function is named '%s'",
                             function);
    }
    return !options->png || (file_check_distinct(options->png, options->config.firmware, problem) &&
                             file_check_distinct(options->png, options->config.rom, problem));
}

static bool save_picture(const options_t *options, const simulator_t *simulator, problem_t *problem)
{
    picture_t picture;

    simulator_render(simulator, &picture);
    return png_file_write(options->png, &picture, options->scale, problem);
}

static int run(const options_t *options, simulator_t *simulator, report_t *report)
{
    const bool reporting = options->marks || options->config.profile;
    const simulator_end_t end =
        simulator_run(simulator, options->seconds, reporting ? report_span : NULL, report);
    problem_t problem;

    report_print(report, simulator, stdout);
    if (end == SIMULATOR_FAULT) {
        return fail(EXIT_FIRMWARE_FAULT, simulator_fault(simulator));
    }
    if (options->png && !save_picture(options, simulator, &problem)) {
        return fail(EXIT_BAD_INPUT, problem.text);
    }
    if (end == SIMULATOR_TIMED_OUT) {
        fprintf(stderr, "hzd-sim: stopped after %g s of simulated time\n", options->seconds);
    }
    return EXIT_SUCCESS;
}

static int simulate(const options_t *options)
{
    problem_t problem;
    report_t report = {0};
    simulator_t *simulator = simulator_open(&options->config, &problem);
    const bool ready = simulator && check_request(options, simulator, &problem) &&
                       report_open(&report, options, &problem);
    const int status =
        ready ? run(options, simulator, &report) : fail(EXIT_BAD_INPUT, problem.text);

    report_close(&report);
    simulator_close(simulator);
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
        options.config.uart = stdout;
        status = simulate(&options);
        break;
    }
    if (status == EXIT_SUCCESS && (fflush(stdout) != 0 || ferror(stdout))) {
        return fail(EXIT_BAD_INPUT, "cannot write to standard output");
    }
    return status;
}
