; Constants that push all code above 128 KB, where a function pointer needs a trampoline.
    .section .progmem.data.ballast, "a", @progbits
    .global ballast
    .type ballast, @object
    .size ballast, 0x20000
ballast:
    .skip 0x20000
