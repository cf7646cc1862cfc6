#include "support.h"

#include <limits.h>

static void keep_span(simulator_t *simulator, const mark_t *mark, void *context)
{
    spans_t *spans = context;

    (void)simulator;
    assert_in_range(spans->count, 0, SPAN_LIMIT - 1);
    spans->marks[spans->count++] = *mark;
}

simulator_t *open_firmware(const char *name, simulator_config_t config)
{
    char path[PATH_MAX];
    problem_t problem;

    snprintf(path, sizeof path, "%s/sim-%s.elf", FIRMWARE_DIR, name);
    config.firmware = path;
    simulator_t *simulator = simulator_open(&config, &problem);
    if (!simulator) {
        fail_msg("%s", problem.text);
    }
    return simulator;
}

spans_t run_to_halt(simulator_t *simulator)
{
    spans_t spans = {0};
    const simulator_end_t end = simulator_run(simulator, 1, keep_span, &spans);

    assert_string_equal(simulator_fault(simulator), "");
    assert_int_equal(end, SIMULATOR_HALTED);
    return spans;
}

spans_t spans_of(const char *name, simulator_config_t config)
{
    simulator_t *simulator = open_firmware(name, config);
    const spans_t spans = run_to_halt(simulator);

    simulator_close(simulator);
    return spans;
}

uint8_t *variable(simulator_t *simulator, const char *name)
{
    uint8_t *bytes = simulator_variable(simulator, name, NULL);

    if (!bytes) {
        fail_msg("the firmware has no variable %s", name);
    }
    return bytes;
}
