#!/usr/bin/env bash
# A GIF, decoded again, has the pictures and times that --marks gives for the same run.
# shellcheck source=tests/sim-front/common.sh
source "$(dirname -- "${BASH_SOURCE[0]}")/common.sh"

readonly blocks=$firmware/front-blocks.elf cycles_per_ms=16000 tick_ms=10

test_frames_are_those_of_the_run() {
    local cycles picture start delay size hash began=0

    sim "$blocks" --gif run.gif --marks | tail -n +2 | cut -f 2,8 >spans
    "$gif_frames" run.gif >frames
    check 'frames' "$(wc -l <spans) $(wc -l <frames)" '3 3'
    while read -r cycles picture start delay size hash; do
        check 'picture' "$size $hash" "192x64 $picture"
        near 'start' "$start" $((began / cycles_per_ms)) $tick_ms
        began=$((began + cycles))
    done < <(paste spans frames)
    read -r start delay _ < <(tail -n 1 frames)
    near 'a second more at the end' $((start + delay)) $((began / cycles_per_ms + 1000)) $tick_ms
}

test_keys_and_scale() {
    sim "$typist" --keys 'pace:250ms,up*3' --gif keys.gif --scale 2 &>/dev/null
    check 'a frame for each key' "$("$gif_frames" keys.gif | cut -d ' ' -f 2,3 | xargs)" \
        '* 384x128 2[456]0 384x128 2[456]0 384x128 1??0 384x128'
}

test_a_fault_keeps_the_recording() {
    ends 1 '*' "$blocks" --select low --gif fault.gif
    check 'after a fault' "$("$gif_frames" fault.gif)" '0 * 192x64 *'
}

test_frames_are_those_of_the_run
test_keys_and_scale
test_a_fault_keeps_the_recording
all_passed
