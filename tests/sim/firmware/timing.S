; Each span's number is the cycles that the AVR instruction set manual gives for its content.
#include "macros.inc"

; A skip that went too far would miss the closing write.
.macro skips instruction:vararg
    .irp one_word, "nop", "adiw r24, 12", "sbiw r24, 63"
        open_span 2
        \instruction
        \one_word
        close_span
    .endr
    .irp two_words, "lds r0, 0", "sts 0, r0", ".word CALL_WORD, 0", ".word JMP_WORD, 0"
        open_span 3
        \instruction
        \two_words
        close_span
    .endr
.endm

.macro accesses_take cycles, address
    point XL, XH, \address
    point YL, YH, \address
    point ZL, ZH, \address
    .irp pointer, X, X+, -X, Y, Y+, -Y, Z, Z+, -Z
        takes \cycles, ld r0, \pointer
        takes \cycles, st \pointer, r0
    .endr
    .irp pointer, Y+63, Z+63
        takes \cycles, ldd r0, \pointer
        takes \cycles, std \pointer, r0
    .endr
    takes \cycles, lds r0, \address
    takes \cycles, sts \address, r0
.endm

.macro set_bus mcucr, xmcra
    set_io MCUCR, _BV(SRE) | \mcucr
    ldi r16, \xmcra
    sts XMCRA, r16
.endm

function main
    takes 1, nop
    takes 1, add r0, r0
    takes 1, movw r24, r26
    takes 1, in r0, PIND
    takes 1, out PORTA, r0
    takes 2, adiw r24, 1
    takes 2, sbiw r24, 1
    takes 2, sbi PORTA, 0
    takes 2, cbi PORTA, 0
    takes 2, push r0
    takes 2, pop r0
    clr r17 ; so that the products leave r1 at zero
    .irp multiply, mul, muls, mulsu, fmul, fmuls, fmulsu
        takes 2, \multiply r17, r18
    .endr

    point ZL, ZH, 0
    .irp load, lpm, elpm
        takes 3, \load
        takes 3, \load r0, Z
        takes 3, \load r0, Z+
    .endr

    sez
    takes 1, brne .+0
    takes 2, breq .+0
    takes 2, rjmp .+0
    open_span 3
    .word JMP_WORD, pm(1f)
1:  close_span
    point ZL, ZH, pm(1f)
    open_span 2
    ijmp
1:  close_span

    takes 3+4, rcall just_return
    takes 4+4, .word CALL_WORD, pm(just_return)
    point ZL, ZH, pm(just_return)
    takes 3+4, icall
    takes 3+4, rcall return_from_interrupt
    takes 1, cli

    ldi r17, 1
    sbi PORTA, 1
    skips cpse r1, r1
    skips sbrc r17, 1
    skips sbrs r17, 0
    skips sbic PORTA, 0
    skips sbis PORTA, 1
    open_span 1+2
    sbrs r17, 1
    adiw r24, 12
    close_span

    start_sram
    accesses_take 2, 0x0100
    takes 2, lds r0, 0x10FF
    set_bus 0, 0
    accesses_take 3, 0x8000
    set_bus _BV(SRW10), 0
    accesses_take 4, 0x8000
    set_bus 0, _BV(SRW11)
    accesses_take 5, 0x8000
    set_bus _BV(SRW10), _BV(SRW11)
    accesses_take 6, 0x8000

    ; Two sectors, which meet at 0xA000.
    set_bus _BV(SRW10), 5 << SRL0 | _BV(SRW01)
    takes 5, lds r0, 0x9FFF
    takes 4, lds r0, 0xA000
    set_bus 0, 7 << SRL0 | _BV(SRW01) | _BV(SRW00)
    takes 6, lds r0, 0xDFFF
    takes 3, lds r0, 0xE000
    ret
end_function main

function just_return
    ret
end_function just_return

function return_from_interrupt
    reti
end_function return_from_interrupt
