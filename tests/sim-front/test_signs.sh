#!/usr/bin/env bash
# The LED signs, alone and several on a line, as the user meets them.
# shellcheck source=tests/sim-front/common.sh
source "$(dirname -- "${BASH_SOURCE[0]}")/common.sh"

readonly sign=$firmware/sim-sign-595.elf
readonly zhong=(0100 0100 0104 7FFE 4104 4104 4104 4104 7FFC 4104 0100 0100 0100 0100 0100 0100)

running=''
trap '[[ -z $running ]] || kill "$running"; rm -rf "$work"' EXIT

sim() {
    "$program" --board sign-595 --rom none "$@"
}

# rows HEX: the frame in which the firmware shows that byte.
rows() {
    printf "%s0000000000$1" "${zhong[@]}"
}

last_frame() {
    tail -n 1 "$1" | cut -f 2
}

name_signs() {
    printf 'a\0\0' >eeprom-1.bin
    printf 'b\0\0' >eeprom-2.bin
    printf 'c\0\0' >eeprom-3.bin
}

start() {
    "$program" --board sign-595 --rom none "$sign" --uart port "$@" >output 2>errors &
    running=$!
    until [[ -c port ]] || ! kill -0 "$running"; do sleep 0.01; done
}

finish() {
    wait "$running"
    check "status $1" $? "$2"
    running=''
    check "link $1" "$(find . -name port)" ''
}

ask() {
    printf %s "$1" >port
    timeout 60 head -c 1 port
}

test_each_board_gives_its_files() {
    local board size

    while read -r board size; do
        sim --board "$board" "$firmware/sim-$board.elf" --seconds 0.1 --scale 2 --frames frames \
            --png sign.png --gif sign.gif --vcd sign.vcd --vcd-to 0.01 2>/dev/null
        check "status of $board" $? 0
        check "frames of $board" "$(head -n 1 frames; cut -sf 1 frames)" \
            "hzd-frames 1 ${size}x16"$'\n0.0\n1.?'
        check "GIF of $board" "$("$gif_frames" sign.gif | tail -n 1)" "20 * $((2 * size))x32 *"
        check "PNG of $board" "$(od -An -j 16 -N 8 -tu4 --endian=big sign.png | xargs)" \
            "$((2 * size)) 32"
        check "trace of $board" "$(grep -c 'PF0_LED_LINE0\|PE2_RS485_DE' sign.vcd)" 2
    done <<'END'
sign-4094 160
sign-595 64
sign-154 16
END
}

test_the_refresh_table() {
    check 'table' "$(sim "$sign" --signs 2 --seconds 0.11 --refresh 2>/dev/null | xargs)" \
        'sign scans hz lowest_hz uneven duty scan_cpu 1 5 50.0 50.0 0.0?% 9?.?% 2.??% 2 5 50.0 *'
}

test_three_signs_get_three_messages() {
    local number values=(unused 31 32 33)

    name_signs
    start --signs 3 --eeprom eeprom-%d.bin --save-eeprom eeprom-%d.bin --frames frames-%d \
        --png %d.png --gif %d.gif
    check 'answers' "$(ask c3; ask a1; ask b2)" CAB
    # Each answer takes over 5 ms of simulated time, so these outlast two scans.
    for _ in {1..10}; do ask a1 >/dev/null; done
    kill -TERM "$running"
    finish 'after SIGTERM' 0
    for number in 1 2 3; do
        check "frame of sign $number" "$(last_frame "frames-$number")" "$(rows "${values[number]}")"
    done
    check 'EEPROMs' "$(head -qc 1 eeprom-?.bin; head -qc 2 eeprom-[23].bin)" abcb2c3
    check 'pictures' "$(cksum ./[123].png ./[123].gif | cut -d ' ' -f 1 | sort -u | wc -l)" 6
    check 'notes' "$(<errors)" '*sign 1: clock: *sign 3: clock: *stopped after*'
}

test_signs_of_one_name_collide() {
    name_signs
    start --signs 2 --eeprom eeprom-1.bin --frames collided-%d
    printf a1 >port
    finish 'after a collision' 1
    check 'fault' "$(<errors)" '*hzd-sim: sign 1: a collision: *'
    check 'files' "$(echo collided-*)" 'collided-1 collided-2'
}

test_an_answer_without_the_driver_is_noted() {
    printf 'a\0\6' >mute.bin
    start --eeprom mute.bin
    printf a1. >port
    finish 'after a halt' 0
    check 'warning' "$(<errors)" '*warning: bytes sent with the RS-485 driver off, and lost: 1; *'
}

test_a_name_is_numbered_only_with_signs() {
    sim "$sign" --seconds 0.001 --frames 'plain-%d' 2>/dev/null
    sim "$sign" --seconds 0.001 --frames 'one-%d-%s%d' --signs 1 2>/dev/null
    check 'names' "$(echo plain-* one-*)" 'plain-%d one-1-%s1'
}

test_refusals() {
    name_signs
    ends 2 '--signs takes a whole number from 1 to 8, not *' "$sign" --signs 9
    ends 2 '--signs is not for the colour board' "$sign" --board colour --signs 2
    ends 2 '--frames is not for the ks0108 board' "$sign" --board ks0108 --frames new
    ends 2 'new.png: each sign needs a file of its own; put %d *' "$sign" --signs 2 --png new.png
    ends 2 '--marks and --profile are for one sign at a time' "$sign" --signs 2 --marks
    ends 2 'eeprom-4.bin: cannot read*' "$sign" --signs 4 --eeprom eeprom-%d.bin --png new%d.png
    ends 2 'eeprom-2.bin: would overwrite the input*' "$sign" --signs 2 --eeprom eeprom-2.bin \
        --frames eeprom-%d.bin
    ends 2 'LED_WIDTH must be a multiple of 8, not 60' "$sign" --pin LED_WIDTH=60
    ends 2 "LED_DRIVER is 4094, which is not the sign-595 board's" "$sign" \
        --wiring "$project/port/atmega128/boards/sign-4094/hzd_board.h"
    ends 2 'LED_LATCH cannot be on PB1, which the SPI takes' "$sign" --pin LED_LATCH=PB1
    check 'no file is left' "$(compgen -G 'new*')" ''
}

test_each_board_gives_its_files
test_the_refresh_table
test_three_signs_get_three_messages
test_signs_of_one_name_collide
test_an_answer_without_the_driver_is_noted
test_a_name_is_numbered_only_with_signs
test_refusals
all_passed
