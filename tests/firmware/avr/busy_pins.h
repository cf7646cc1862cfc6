/* An application's timer interrupt that toggles every pin of B, D and E that the board has free. */
#ifndef HZD_TESTS_BUSY_PINS_H
#define HZD_TESTS_BUSY_PINS_H

/* Does nothing unless the test has set `interrupt_period`. */
void busy_pins_start(void);

#endif
