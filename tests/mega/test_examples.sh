#!/usr/bin/env bash
# test_examples.sh SIMULATOR FIRMWARE_DIR PROJECT_DIR
# The examples draw on the ATmega2560 what they do on the ATmega128.
set -u
simulator=$1 firmware=$2 project=$3
mega=$firmware/tests/mega
# shellcheck source=tests/sim/checks.sh
source "$project/tests/sim/checks.sh"

enter_scratch_folder

sim() {
    "$simulator" "$@"
}

# same_picture NAME OPTION...
same_picture() {
    sim "$firmware/$1.elf" "${@:2}" --png "$1-128.png" &&
        sim "$mega/$1.elf" "${@:2}" --png "$1-2560.png" &&
        cmp "$1-128.png" "$1-2560.png"
    check "the picture of $1" $? 0
}

same_picture showcase
same_picture signal-generator --board ks0108 --keys up,enter,4,.,5,enter,wait:300ms
same_picture menu-tree --board hd61830 --rom "$firmware/menu-tree-rom.bin" --keys down,enter,down
same_picture clock-sign --board sign-595 --clock 2026-12-31T23:59:59 --seconds 1.3

sim "$mega/showcase.elf" --vcd pins.vcd --vcd-to 0.001
check 'the pins of a trace' "$(grep -c '^.var' pins.vcd)" 86
check 'their names' "$(<pins.vcd)" '*module atmega2560*PG5_ROM_SELECT*PH0 *PJ0 *PL3_SRAM_PAGE3*'

ends 2 "KEY_UP must be a pin from PA0 to PL7, not 'PG6'" "$mega/showcase.elf" --pin KEY_UP=PG6
ends 2 "KEY_UP must be a pin from PA0 to PG4, not 'PK0'" "$firmware/showcase.elf" --pin KEY_UP=PK0
ends 2 'ROM_PAGE takes 4 pins of one port, *PG3' "$mega/showcase.elf" --pin ROM_PAGE=PG3
ends 2 'LCD_ADDRESS must be a number from 8704 *' "$mega/showcase.elf" --pin LCD_ADDRESS=0x2000

all_passed
