; Spans whose stack, masking and profile can be counted by eye.
#include "macros.inc"

function main
    ; Interrupts have never been on, so nothing is masked.
    open_span 1
    rcall outer
    rcall outer
    close_span

    sei
    nop
    open_span 2
    in r0, SREG
    cli
    rcall leaf ; 3 + 4 cycles
    out SREG, r0
    nop
    cli
    sei
    nop
    close_span

    ; Only the part within the span counts, and one number may follow another.
    cli
    rcall leaf
    open_span 3
    nop
    open_span 4
    close_span

    ; Half-way through, SP is 0x0F02: deeper than it ever really is.
    in r24, SPL
    in r25, SPH
    set_io SPH, 0x10
    set_io SPL, 0x02
    open_span 5
    set_io SPH, 0x0F
    set_io SPL, 0xF8
    close_span
    out SPH, r25
    out SPL, r24

    close_span ; with none open
    open_span 6 ; and never closed
    ret
end_function main

function outer
    push r0
    rcall leaf
    pop r0
    rjmp leaf
end_function outer

function leaf
    ret
end_function leaf
