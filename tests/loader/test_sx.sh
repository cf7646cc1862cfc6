#!/usr/bin/env bash
# test_sx.sh SIMULATOR LOADER.elf ROM HZK16.bpsf CASE
# The real sx of lrzsz sends an image to the loader over the simulator's pseudo-terminal.
set -euo pipefail

simulator=$1 loader=$2 default_rom=$3 bpsf=$4
work=$(mktemp -d)
board=''
trap '[[ -z $board ]] || kill "$board" 2>/dev/null; rm -rf "$work"' EXIT

# send IMAGE WAIT_SECONDS SX_OPTION SIMULATOR_OPTION...
send() {
    "$simulator" --board colour "$loader" --uart "$work/tty" --seconds 200 \
        --save-rom "$work/saved.bin" "${@:4}" &
    board=$!
    for _ in {1..100}; do
        [[ -e $work/tty ]] || sleep 0.1
    done
    exec 3<>"$work/tty"
    sleep "$2"
    timeout 200 sx -q "$3" "$1" <&3 >&3
    # The loader ends only once it has checked the chip and opened its font.
    wait "$board"
    board=''
    cmp -n "$(wc -c <"$1")" "$1" "$work/saved.bin"
}

case $5 in
long-blocks-to-a-blank-chip)
    send "$default_rom" 0 -k --rom blank
    ;;
short-blocks-from-a-late-sender)
    # After four seconds two requests are waiting, and sx answers both.
    tail -c +10 "$bpsf" >"$work/HZK16"
    { cat "$work/HZK16" && tail -c +267617 "$default_rom"; } >"$work/before.bin"
    send "$work/HZK16" 4 -b --rom "$work/before.bin" --rom-chip sst39sf040
    # The old directory does not describe this font, so it must be gone.
    [[ $(od -An -tx1 -j $((0x42000)) -N 4 "$work/saved.bin") == ' ff ff ff ff' ]]
    ;;
*)
    exit 2
    ;;
esac
