; Writes SPDR twice, 16 to 19 cycles apart at F/2, and keeps SPSR after each pair. Then it times
; three of Timer 1's interrupts with marks.
#include "macros.inc"

variable statuses, 4

.macro write_twice cycles
    out SPDR, r1
    .rept \cycles - 1
    nop
    .endr
    out SPDR, r1
    .rept 20
    nop
    .endr
    in r16, SPSR
    st X+, r16
    in r16, SPDR
.endm

function main
    point r26, r27, statuses
    set_io DDRB, 0x07
    set_io SPSR, _BV(SPI2X)
    set_io SPCR, _BV(SPE) | _BV(MSTR)
    write_twice 16
    write_twice 17
    write_twice 18
    write_twice 19

    set_io OCR1AH, hi8(1233)
    set_io OCR1AL, lo8(1233)
    set_io TCCR1B, _BV(WGM12) | _BV(CS11)
    set_io TIMSK, _BV(OCIE1A)
    set_io MCUCR, _BV(SE)
    sei
    .rept 4
    sleep
    .endr
    cli
    ret
end_function main

function TIMER1_COMPA_vect
    open_span 1
    reti
end_function TIMER1_COMPA_vect
