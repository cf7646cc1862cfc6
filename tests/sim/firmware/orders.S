; Does what a test has put in `orders`: each is a data address and a value to store there, and
; then a number of turns of a delay loop. Address 0 is the end, and then it idles.
#include "macros.inc"

    .section .noinit, "aw", @nobits
    .global orders
    .type orders, @object
    .size orders, 128
orders:
    .skip 128

    .text
function main
    point r30, r31, orders
    clr r27
1:  ld r26, Z+
    ld r16, Z+
    ld r17, Z+
    tst r26
    breq 3f
    st X, r16
2:  subi r17, 1
    brcc 2b
    rjmp 1b
3:  nop
    rjmp 3b
end_function main
