; The cost and the timing of an interrupt. The handler notes r20 and stops its timer.
#include "macros.inc"

variable r20_in_handler, 1

.macro start_timer
    out TCNT0, r1
    set_io TCCR0, _BV(CS00)
.endm

function main
    set_io TIMSK, _BV(TOIE0)
    start_timer
1:  in r0, TIFR
    sbrs r0, TOV0
    rjmp 1b

    clr r20
    open_span 1
    sei
    inc r20
    inc r20
    inc r20
    close_span

    ; Without SE, SLEEP does nothing.
    open_span 2
    sleep
    close_span

    set_io MCUCR, _BV(SE)
    start_timer
    open_span 3
    sleep
    close_span

    cli
    sleep
    open_span 4 ; not reached
    close_span
    ret
end_function main

function TIMER0_OVF_vect
    sts r20_in_handler, r20
    out TCCR0, r1
    reti
end_function TIMER0_OVF_vect
