; For test programs in assembly. r1 holds zero, and the macros use r16.
#define __SFR_OFFSET 0
#include <avr/io.h>

.macro function name
    .global \name
    .type \name, @function
\name:
.endm

.macro end_function name
    .size \name, . - \name
.endm

.macro set_io register, value
    ldi r16, \value
    out \register, r16
.endm

.macro point low, high, address
    ldi \low, lo8(\address)
    ldi \high, hi8(\address)
.endm

.macro open_span number
    set_io OCDR, \number
.endm

.macro close_span
    out OCDR, r1
.endm

.macro takes cycles, instruction:vararg
    open_span \cycles
    \instruction
    close_span
.endm

; The linker would shorten a CALL or JMP that it can see.
.equ CALL_WORD, 0x940E
.equ JMP_WORD, 0x940C

; Enables the bus with one wait state, and selects page 0 of the SRAM.
.macro start_sram
    set_io PORTD, _BV(PD0) | _BV(PD5)
    set_io DDRD, _BV(PD0) | _BV(PD1) | _BV(PD4) | _BV(PD5)
    set_io DDRB, 0x0F
    set_io MCUCR, _BV(SRE) | _BV(SRW10)
.endm

.macro variable name, size
    .pushsection .bss
    .global \name
    .type \name, @object
    .size \name, \size
\name:
    .skip \size
    .popsection
.endm
