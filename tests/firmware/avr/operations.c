/* Performs the operations that a test writes into its RAM, with interrupts on. */
#include <avr/interrupt.h>

#include "busy_pins.h"
#include "property/interpreter.h"

/* The test finds these by name. It sets `pending`, and waits for it to be cleared. */
operation_t operation;
answer_t answer;
volatile bool pending = true;

int main(void)
{
    static interpreter_t interpreter;

    sei();
    busy_pins_start();
    if (!interpreter_start(&interpreter)) {
        return 1;
    }
    for (;;) {
        pending = false;
        while (!pending) {
        }
        interpreter_perform(&interpreter, &operation, &answer);
    }
}
