; Where the ATmega2560 differs. Each span's number is the cycles that its data sheet gives.
#include "../../sim/firmware/macros.inc"

variable first_stack_pointer, 2
variable toggled, 3
variable flags_left, 1

.macro set_memory register, value
    ldi r16, \value
    sts \register, r16
.endm

.macro keep name, register
    in r16, \register
    sts \name, r16
.endm

    .section .init0, "ax", @progbits
    in r2, SPL
    in r3, SPH

    .text
function main
    sts first_stack_pointer, r2
    sts first_stack_pointer + 1, r3

    takes 4+5, rcall just_return
    takes 5+5, .word CALL_WORD, pm(just_return)
    point ZL, ZH, pm(just_return)
    takes 4+5, icall
    takes 4+5, eicall

    set_io PORTE, _BV(PE4)
    set_io DDRE, _BV(PE3) | _BV(PE4)
    set_memory DDRL, 0x0F
    takes 2, lds r0, 0x21FF
    .irp waits, 0, 1, 2, 3
        set_memory XMCRA, _BV(SRE) | \waits << SRW10
        takes 3+\waits, lds r0, 0x8000
        set_memory XMCRA, _BV(SRE) | 5 << SRL0 | \waits << SRW00
        takes 3+\waits, lds r0, 0x9FFF
    .endr

    ; A one written to PINx turns that bit of PORTx over. SBI writes no other.
    set_io DDRB, 0xFF
    set_io PORTB, 0x0F
    set_io PINB, 0x33
    keep toggled, PORTB
    sbi PINB, 7
    keep toggled + 1, PORTB
    cbi PINB, 2
    keep toggled + 2, PORTB

    ; Timer 1 raises all its flags, and SBI clears one.
    set_memory TCCR1B, _BV(CS10)
1:  sbis TIFR1, TOV1
    rjmp 1b
    sts TCCR1B, r1
    sbi TIFR1, OCF1B
    keep flags_left, TIFR1

    ; SEI and NOP, the entry, the vector's RJMP, and RETI.
    set_memory TIMSK1, _BV(TOIE1)
    open_span 2+5+2+5
    sei
    nop
    close_span
    ret
end_function main

function just_return
    ret
end_function just_return

function TIMER1_OVF_vect
    reti
end_function TIMER1_OVF_vect
