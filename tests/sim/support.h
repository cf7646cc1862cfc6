/* What the simulator's tests share. */
#ifndef SIM_TEST_SUPPORT_H
#define SIM_TEST_SUPPORT_H

#include "../support/simulated.h"
#include "firmware/scenes.h"

#define SPAN_LIMIT 256

typedef struct {
    mark_t marks[SPAN_LIMIT];
    size_t count;
} spans_t;

/** For the initialiser of a simulator_config_t. */
#define SETTINGS(...) .settings = ((const char *const[]){__VA_ARGS__, NULL})

/** What trace_pin() has been told of each pin. Times are in cycles. */
typedef struct {
    pin_level_t levels[PORTS_PINS];
    unsigned changes[PORTS_PINS];
    uint64_t changed_at[PORTS_PINS];
    uint64_t last_spell[PORTS_PINS]; /**< between the last two changes */
    uint64_t now;
} trace_t;

typedef struct {
    char path[256];
} scratch_file_t;

/** Loads sim-<name>.elf, or fails the test. */
simulator_t *open_firmware(const char *name, simulator_config_t config);

/** The same, and chooses one of its scenes. */
simulator_t *open_scene(const char *name, uint8_t scene, simulator_config_t config);

/** Loads sign.c for the configuration's board, and gives it a name and a scene. */
simulator_t *open_sign(char name, uint8_t scene, simulator_config_t config);

/** `pattern` is a shell pattern. */
void assert_matches(const char *text, const char *pattern);

/** Fails the test unless sound firmware cannot be opened, for a reason that matches. */
void assert_refused(simulator_config_t config, const char *pattern);

/** Makes a file, for the test to remove. */
scratch_file_t scratch_file(const void *bytes, size_t size);

/** Its context is a zeroed trace_t. */
simulator_on_pin_t trace_pin;

/** Fails the test unless the firmware ends by itself, and without a fault. */
spans_t run_to_halt(simulator_t *simulator);

/** Loads, runs to the halt and closes. */
spans_t spans_of(const char *name, simulator_config_t config);

#endif
