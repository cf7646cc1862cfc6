/* A simulated sign that runs avr/show.c, with an analyser on its pins. */
#ifndef HZD_TESTS_SCAN_SIGN_H
#define HZD_TESTS_SCAN_SIGN_H

#include "analyser.h"
#include "avr_board.h"
#include "orders.h"

typedef struct {
    const char *name;
    unsigned line_bytes, refresh_hz;
    analyser_t wire;
    uint8_t *picture; /* the firmware's */
} sign_t;

extern sign_t sign;

/* Opens PROGRAM-VARIANT.elf on a board that is wired to suit. See avr/CMakeLists.txt. */
void sign_power_up(const char *program, const char *variant);

/* The same for avr/show.c, which is then run until it has started the scan. */
void sign_open(const char *variant);

void sign_run(double scans);

/* Forgets the pulses so far, and gives the first whole scan of the next `scans`, or fails. */
const pulse_t *sign_record(double scans);

/* sign_order() leaves an order to go on, and sign_do() waits until it is done. */
void sign_order(uint8_t order);
void sign_do(uint8_t order, uint8_t amount);

/* Draws `sign.picture` and shows it, and waits until the scan has taken it. */
void sign_show(void);

/* The value of one of the firmware's 16-bit variables. */
unsigned sign_word(const char *name);

#endif
