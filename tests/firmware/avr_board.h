/* A trial whose device is avr/operations.c under the simulator. */
#ifndef HZD_TESTS_AVR_BOARD_H
#define HZD_TESTS_AVR_BOARD_H

#include "firmware_folder.h"
#include "property/trial.h"
#include "simulator.h"

typedef struct {
    const char *firmware; /* the ELF's name, without its folder and suffix */
    yd2502_kind_t lcd_kind;
    uint8_t interrupt_period; /* in cycles; 0 for no interrupts */
} avr_setup_t;

typedef struct {
    simulator_t *simulator;
    mark_t last; /* what the last operation cost */
    struct {
        mark_t mark;
        operation_t op;
    } deepest[CALL_END], longest_masked;
} avr_board_t;

extern avr_board_t avr_board;

/* Loads any firmware of avr/, with the default ROM. */
void avr_board_open(const char *firmware, yd2502_kind_t lcd_kind);

/* The same on any board. `config` needs no `firmware`. */
void avr_board_open_on(const char *firmware, simulator_config_t config);

/* For firmware with an interpreter: runs it until it is ready, and has it perform an operation. */
void avr_board_await_start(void);
answer_t avr_board_perform(const operation_t *op);

void avr_board_start_trial(avr_setup_t setup);

/* Fails the test unless the firmware has a variable of that name and size. */
uint8_t *avr_board_variable(const char *name, size_t size);

/* A CMocka tear-down function. */
int avr_board_close(void **state);
#define AVR_TEST(test) cmocka_unit_test_teardown(test, avr_board_close)

#endif
