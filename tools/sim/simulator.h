/* Runs ATmega128 firmware on the colour board. This is the header for programs and tests. */
#ifndef HZD_SIM_SIMULATOR_H
#define HZD_SIM_SIMULATOR_H

#include <stdio.h>

#include "mark.h"
#include "models/colour_board.h"
#include "picture.h"
#include "ports.h"
#include "problem.h"
#include "profile.h"

#define SIMULATOR_DEFAULT_MEMORY_NS 90U

typedef struct simulator simulator_t;

/** Only `firmware` is required: zero is a good value for the rest. */
typedef struct {
    const char *firmware; /**< the path of an ELF file */
    const char *rom;      /**< the path of a ROM image; NULL for an empty socket */
    bool blank_rom;       /**< with no image, an erased chip instead of the empty socket */
    flash_kind_t rom_chip;
    yd2502_kind_t lcd_kind;
    uint32_t seed;
    unsigned memory_ns; /**< 0 for the default */
    bool profile;
    FILE *uart; /**< takes the bytes sent on UART0; NULL drops them */
} simulator_config_t;

typedef enum {
    SIMULATOR_HALTED,    /**< `rjmp .` or SLEEP, with interrupts off */
    SIMULATOR_TIMED_OUT, /**< the run can be taken up again */
    SIMULATOR_FAULT,     /**< the run cannot go on */
} simulator_end_t;

/** Called as each span closes. It may inspect and change the board and the variables. */
typedef void simulator_on_mark_t(simulator_t *simulator, const mark_t *mark, void *context);

/** Loads the files and powers up. Returns NULL with the reason in `problem`. */
simulator_t *simulator_open(const simulator_config_t *config, problem_t *problem);
void simulator_close(simulator_t *simulator);

/** Runs for at most `seconds` more of simulated time. `on_mark` may be NULL. */
simulator_end_t simulator_run(simulator_t *simulator, double seconds, simulator_on_mark_t *on_mark,
                              void *context);

/** After SIMULATOR_FAULT: the cause, the address and the function. Until then, empty. */
const char *simulator_fault(const simulator_t *simulator);

/**
 * Queues bytes for UART0. They arrive back to back at the firmware's baud rate and frame format,
 * and wait while its receiver is off. False, with none queued, if out of memory.
 */
bool simulator_uart_send(simulator_t *simulator, const void *bytes, size_t count);

/** How many queued bytes have yet to arrive. */
size_t simulator_uart_backlog(const simulator_t *simulator);

uint64_t simulator_cycles(const simulator_t *simulator);
colour_board_t *simulator_colour_board(simulator_t *simulator);
void simulator_render(const simulator_t *simulator, picture_t *picture);

/** `letter` is 'A' to 'G'. */
port_t simulator_port(const simulator_t *simulator, char letter);

/**
 * The live bytes of a variable in internal RAM, least significant first, or NULL if there is none
 * of that name. `size` may be NULL.
 */
uint8_t *simulator_variable(simulator_t *simulator, const char *name, size_t *size);

bool simulator_has_function(const simulator_t *simulator, const char *name);

/** Counts from the opening of the last span, or from reset. NULL unless the configuration asked. */
profile_t *simulator_profile(simulator_t *simulator);

#endif
