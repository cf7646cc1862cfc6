; Drives PB0 low, gives it a pulse of 16 cycles, and 1 ms later one of 2 cycles.
#include <avr/io.h>

        .global main
main:   sbi     _SFR_IO_ADDR(DDRB), 0
        sbi     _SFR_IO_ADDR(PORTB), 0
        .rept   14
        nop
        .endr
        cbi     _SFR_IO_ADDR(PORTB), 0

        ldi     r24, lo8(4000)
        ldi     r25, hi8(4000)
1:      sbiw    r24, 1
        brne    1b

        sbi     _SFR_IO_ADDR(PORTB), 0
        cbi     _SFR_IO_ADDR(PORTB), 0
        ret
