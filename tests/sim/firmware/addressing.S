; Stores 1 to 12 in the SRAM through every addressing mode, then loads each back the same way.
#include "macros.inc"

variable loaded, 12

.macro store instruction, address
    inc r17
    \instruction \address, r17
.endm

.macro load instruction, address
    \instruction r3, \address
    sts loaded + count, r3
    .set count, count + 1
.endm

.macro visit action, plain, displaced, direct
    point XL, XH, 0x80FF
    \action \plain, X+ ; 0x80FF, and the pointer carries
    \action \plain, X  ; 0x8100
    point XL, XH, 0x8200
    \action \plain, -X ; 0x81FF, and the pointer borrows
    point YL, YH, 0x9000
    \action \plain, Y+        ; 0x9000
    \action \plain, Y         ; 0x9001
    \action \displaced, Y+42  ; 0x902B
    sbiw YL, 1
    \action \plain, -Y        ; 0x8FFF
    point ZL, ZH, 0xA000
    \action \plain, -Z        ; 0x9FFF
    \action \displaced, Z+21  ; 0xA014
    adiw ZL, 2
    \action \plain, Z+        ; 0xA001
    \action \plain, Z         ; 0xA002
    \action \direct, 0xFFFF
.endm

function main
    start_sram
    clr r17
    visit store, st, std, sts
    .set count, 0
    visit load, ld, ldd, lds
    ret
end_function main
