#!/usr/bin/env bash
# What a preview shows. test_simulated.sh holds it against the firmware.
# shellcheck source=tests/sign-tool/common.sh
source "$(dirname -- "${BASH_SOURCE[0]}")/common.sh"

# Nothing here may reach the desktop of whoever runs the test.
unset DISPLAY WAYLAND_DISPLAY SDL_VIDEODRIVER XMODIFIERS

test_text_is_in_the_glyphs_of_the_rom() {
    local expected

    expected=$'0\t'$(glyph_row 欢迎光临)
    same "$(previewed --sign-size 64x16 --text 欢迎光临)" "$expected"
    same "$(previewed --sign-size 64x16 --text 欢迎光临 --font-size 16)" "$expected"
}

test_an_image_is_as_hzd_image_makes_it() {
    "$hzd" sign --text 中 --sign-size 16x16 --scale 1 --preview logo.gif >/dev/null
    same "$(previewed --sign-size 16x16 --image logo.gif)" \
        $'0\t'"$("$hzd" image logo.gif --colours 2 --format art | hex_of_art)"
}

test_one_round_with_each_hold() {
    same "$(previewed --sign-size 16x16 --text 甲 --text 乙 --hold 1.5)" \
        "$(printf '0\t%s\n1500\t%s' "$(glyph_row 甲)" "$(glyph_row 乙)")"
    same "$("$hzd" sign --text 甲 --text 乙 --hold 1.5 --preview a.gif)" \
        'a.gif: 3.0 seconds of a programme of 46 bytes'
}

test_a_wide_text_runs_to_its_last_character() {
    previewed --sign-size 16x16 --text 欢迎光临 >frames
    grep -q "$(glyph_row 临)" frames
}

test_the_clock_goes_on_into_the_new_year() {
    local options=(--sign-size 32x16 --hold forever --seconds 2)

    previewed "${options[@]}" --live %y%w --set-clock 2026-12-31T23:59:59 | cut -f 2 >frames
    same "$(<frames)" "$(glyph_row 26四)"$'\n'"$(glyph_row 27五)"
}

test_no_display() {
    local message

    message=$(XDG_RUNTIME_DIR=$PWD "$hzd" sign --text 一 --preview --seconds 1 2>&1) && false
    like "$message" 'hzd sign: cannot open a window: *; write a GIF with --preview FILE.gif'
}

# The window fills the screen, which ends Xvfb's file.
window_shows() {
    [[ $(tail -c $((64 * 16 * 4)) Xvfb_screen0 | od -An -v -tu1 -w4 |
        awk '{ printf "%s", ($3 > 128 ? "#" : ".") }' | hex_of_art) == "$1" ]]
}

test_the_window() {
    local preview

    start Xvfb -displayfd 1 -screen 0 64x16x24 -fbdir . -nolisten tcp -noreset -nocursor
    await test -s output
    DISPLAY=:$(<output)
    export DISPLAY XDG_RUNTIME_DIR=$PWD
    export DBUS_SESSION_BUS_ADDRESS=unix:path=$PWD/no-bus DBUS_SYSTEM_BUS_ADDRESS=unix:path=$PWD/no-bus
    "$hzd" sign --preview --sign-size 64x16 --scale 1 --text 欢迎光临 --in wipe-left --hold forever &
    preview=$!
    await window_shows "$(glyph_row 欢迎光临)"
    await xdotool search --onlyvisible --name 'hzd sign' windowfocus --sync
    xdotool key ctrl+q
    wait "$preview"
    finish
}

run_tests
