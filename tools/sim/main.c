#include <stdlib.h>
#include <time.h>

#include "options.h"
#include "outputs.h"
#include "report.h"
#include "run.h"

enum {
    EXIT_FIRMWARE_FAULT = 1,
    EXIT_BAD_INPUT = 2
};

typedef struct {
    simulator_t *simulator;
    key_script_t script;
    key_player_t player;
    report_t report;
    outputs_t outputs;
    live_t live;
} session_t;

static int fail(int status, const char *text)
{
    report_note("%s", text);
    return status;
}

static bool check_function(const options_t *options, const simulator_t *simulator,
                           problem_t *problem)
{
    const char *function = options->profiled_function;

    return !function || simulator_has_function(simulator, function) ||
           problem_about(problem, options->config.firmware, "no function is named '%s'", function);
}

static bool open_session(session_t *session, const options_t *options, terminal_t *terminal,
                         problem_t *problem)
{
    simulator_config_t config = options->config;

    config.uart = terminal ? terminal_output(terminal) : stdout;
    simulator_t *simulator = simulator_open(&config, problem);

    session->simulator = simulator;
    return simulator && check_function(options, simulator, problem) &&
           (!options->keys ||
            key_script_read(&session->script, options->keys, simulator, problem)) &&
           outputs_open(&session->outputs, options, simulator, problem) &&
           report_open(&session->report, options, problem) &&
           (!options->window ||
            live_open(&session->live, simulator, config.firmware, options->window_scale, problem));
}

static void close_session(session_t *session)
{
    live_close(&session->live);
    report_close(&session->report);
    outputs_close(&session->outputs);
    key_script_free(&session->script);
    simulator_close(session->simulator);
}

static int conclude(session_t *session, const options_t *options, simulator_end_t end)
{
    const double seconds = run_seconds(session->simulator);
    problem_t problem;
    int status = EXIT_SUCCESS;

    if (end == SIMULATOR_FAULT) {
        status = fail(EXIT_FIRMWARE_FAULT, simulator_fault(session->simulator));
    }
    if (!outputs_save(&session->outputs, options, session->simulator, end)) {
        status = EXIT_BAD_INPUT;
    }
    if (options->keys && !key_player_check(&session->player, &problem)) {
        report_note("%s", problem.text);
    }
    report_clock(session->simulator, "");
    if (status == EXIT_SUCCESS && end == SIMULATOR_TIMED_OUT) {
        report_note("stopped after %g s of simulated time",
                    seconds < options->seconds ? seconds : options->seconds);
    }
    return status;
}

static int run(session_t *session, const options_t *options, terminal_t *terminal)
{
    simulator_t *simulator = session->simulator;
    const run_t request = {
        .seconds = options->seconds,
        .terminal = terminal,
        .player = options->keys ? &session->player : NULL,
        .live = options->window ? &session->live : NULL,
        .recorder = options->outputs[OUTPUT_GIF] ? &session->outputs.recorder : NULL,
        .on_mark = options->marks || options->config.profile ? report_span : NULL,
        .context = &session->report,
    };

    if (simulator_warning(simulator)[0] != '\0') {
        report_note("warning: %s", simulator_warning(simulator));
    }
    key_player_start(&session->player, &session->script, simulator);
    const clock_t began = clock();
    const simulator_end_t end = run_to_end(simulator, &request);
    const double cpu_seconds = (double)(clock() - began + 1) / CLOCKS_PER_SEC;

    report_print(&session->report, simulator, stdout);
    if (options->speed) {
        report_note("%.3f s simulated in %.3f s of CPU time: %.1f times real time",
                    run_seconds(simulator), cpu_seconds, run_seconds(simulator) / cpu_seconds);
    }
    return conclude(session, options, end);
}

static int simulate(const options_t *options, terminal_t *terminal)
{
    problem_t problem;
    session_t session = {0};
    const int status = open_session(&session, options, terminal, &problem)
                           ? run(&session, options, terminal)
                           : fail(EXIT_BAD_INPUT, problem.text);

    close_session(&session);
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

    if (!options_read(&options, argc, argv, &problem)) {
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
