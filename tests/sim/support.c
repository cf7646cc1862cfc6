#include "support.h"

#include <fnmatch.h>
#include <limits.h>
#include <stdlib.h>
#include <unistd.h>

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

    snprintf(path, sizeof path, "%s/sim-%s.elf", FIRMWARE_DIR, name);
    config.firmware = path;
    return open_simulator(&config);
}

simulator_t *open_scene(const char *name, uint8_t scene, simulator_config_t config)
{
    simulator_t *simulator = open_firmware(name, config);

    *variable(simulator, "scene") = scene;
    return simulator;
}

simulator_t *open_sign(char name, uint8_t scene, simulator_config_t config)
{
    const scratch_file_t eeprom = scratch_file((const uint8_t[]){(uint8_t)name, 0, scene}, 3);

    config.eeprom = eeprom.path;
    simulator_t *simulator = open_firmware(config.board, config);

    remove(eeprom.path);
    return simulator;
}

void assert_matches(const char *text, const char *pattern)
{
    if (fnmatch(pattern, text, 0) != 0) {
        fail_msg("\"%s\" is not \"%s\"", text, pattern);
    }
}

void assert_refused(simulator_config_t config, const char *pattern)
{
    problem_t problem = {""};

    config.firmware = FIRMWARE_DIR "/sim-inputs.elf";
    simulator_close(simulator_open(&config, &problem));
    assert_matches(problem.text, pattern);
}

scratch_file_t scratch_file(const void *bytes, size_t size)
{
    scratch_file_t file = {P_tmpdir "/hzd-sim-XXXXXX"};
    const int descriptor = mkstemp(file.path);

    assert_true(descriptor >= 0);
    assert_int_equal(write(descriptor, bytes, size), size);
    close(descriptor);
    return file;
}

void trace_pin(uint64_t cycle, unsigned pin, pin_level_t level, void *context)
{
    trace_t *trace = context;

    assert_true(cycle >= trace->now);
    assert_true(trace->changes[pin] == 0 || level != trace->levels[pin]);
    trace->levels[pin] = level;
    trace->changes[pin]++;
    trace->last_spell[pin] = cycle - trace->changed_at[pin];
    trace->now = trace->changed_at[pin] = cycle;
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
