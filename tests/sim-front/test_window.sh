#!/usr/bin/env bash
# The window, on an X server of its own. Each step waits for its effect, and never for a time.
# shellcheck source=tests/sim-front/common.sh
source "$(dirname -- "${BASH_SOURCE[0]}")/common.sh"

# Nothing here may reach the desktop of whoever runs the test.
unset DISPLAY WAYLAND_DISPLAY SDL_VIDEODRIVER XMODIFIERS
export XDG_RUNTIME_DIR=$work
export DBUS_SESSION_BUS_ADDRESS=unix:path=$work/no-bus
export DBUS_SYSTEM_BUS_ADDRESS=unix:path=$work/no-bus

server='' running='' window=''
trap 'kill $running $server 2>/dev/null; wait; rm -rf "$work"' EXIT

# await DESCRIPTION COMMAND...
await() {
    local deadline=$((SECONDS + 120))

    until "${@:2}"; do
        if ((SECONDS > deadline)) || { [[ $running ]] && has_ended && ! "${@:2}"; }; then
            echo "FAILED: waiting for $1"
            cat output errors
            exit 1
        fi
        sleep 0.05
    done
}

start_server() {
    Xvfb -displayfd 3 -screen 0 576x192x24 -fbdir . -nolisten tcp -noreset -nocursor \
        3>display 2>errors &
    server=$!
    await 'the X server' test -s display
    DISPLAY=:$(<display)
    export DISPLAY
}

find_window() {
    window=$(xdotool search --onlyvisible --name '(front|sim)-.*\.elf' 2>/dev/null)
}

# A line for each pixel, with its blue, green and red. The screen ends Xvfb's file.
screen() {
    tail -c $((576 * 192 * 4)) Xvfb_screen0 | od -An -v -tu1 -w4
}

# shows_leds COUNT: at a scale of 3, only the middle of an LED has the full red.
shows_leds() {
    screen | awk -v leds="$1" '$3 == 255 && $2 < 128 { lit++ } END { exit lit != leds }'
}

# shows_dots COUNT: the window fills the screen. A dot is 3 by 3, and dark.
shows_dots() {
    screen | awk -v dots="$1" '$2 < 128 { dark++ } END { exit dark != dots * 9 }'
}

has_ended() {
    ! kill -0 "$running" 2>/dev/null
}

open_window() {
    "$program" --board ks0108 --window "$@" >output 2>errors &
    running=$!
    await 'the window' find_window
    await 'the focus' xdotool windowfocus --sync "$window"
}

close_window() {
    xdotool key ctrl+q
    await 'the end' has_ended
    wait "$running"
    check 'status after Ctrl+Q' $? 0
    running=''
}

test_no_display() {
    ends 2 'cannot open a window: *' "$typist" --window --seconds 1 --png new.png
    check 'no picture' "$(compgen -G 'new*')" ''
}

# No key here repeats, so it does not matter how long the machine takes to let go of one.
# None comes twice running: SDL takes a press within 2 ms of a release for auto-repeat.
test_the_keyboard_is_the_keypad() {
    open_window "$typist" --png window.png
    await 'a blank panel' shows_dots 0
    xdotool key Return
    await 'the first block' shows_dots 16
    xdotool key --delay 0 7 8 x Escape period BackSpace
    await 'a block for each quick tap' shows_dots $((6 * 16))
    close_window
    check 'keys' "$(<output)" e78b.b
    sim "$typist" --keys '1*6' --png script.png &>/dev/null
    check 'picture' "$(cmp window.png script.png 2>&1)" ''
}

test_arrows() {
    open_window "$typist"
    xdotool key Up Down Next
    await 'the page key' grep -q p output
    close_window
    check 'arrows' "$(tr -s udp <output)" udp
}

test_the_window_outlasts_the_firmware() {
    open_window "$firmware/front-blocks.elf"
    await 'two blocks of 9 by 7' shows_dots $((2 * 9 * 7))
    await 'the window after the halt' find_window
    close_window
}

test_signs_share_the_window() {
    printf 'a\0\0' >dark.bin
    open_window --board sign-595 --rom none --signs 3 --eeprom dark.bin "$firmware/sim-sign-595.elf"
    await 'three times the 52 LEDs of 中' shows_leds $((3 * 52))
    check 'size' "$(xdotool getwindowgeometry "$window")" '*192x156'
    close_window
}

test_no_display
start_server
test_the_keyboard_is_the_keypad
test_arrows
test_the_window_outlasts_the_firmware
test_signs_share_the_window
all_passed
