# shellcheck shell=bash disable=SC2034 # the tests use these variables
# What each test starts with. Arguments: the project, and the folders of the programs, of these
# tests' programs and of the firmware.
set -euo pipefail
# shellcheck source=tests/tools/harness.sh
source "$1/tests/tools/harness.sh"

readonly project=$1 hzd=$2/hzd hzd_sim=$2/hzd-sim host_sign=$3/host-sign gif_leds=$3/gif-leds
readonly firmware=$4 samples=$1/tests/sign-tool/seeds/playlist

# await COMMAND...
await() {
    local deadline=$((SECONDS + 60))

    until "$@"; do
        ((SECONDS < deadline))
        sleep 0.05
    done
}

# start COMMAND...: runs it in the background until `finish`, or the end of the test.
start() {
    "$@" >output 2>errors &
    running=$!
    trap 'kill "$running"; cat errors' EXIT
}

finish() {
    kill "$running"
    trap 'cat errors' EXIT
    wait "$running"
    trap - EXIT
}

# like GOT PATTERN
like() {
    # shellcheck disable=SC2053 # the right side is meant as a pattern
    [[ $1 == $2 ]] || same "$1" "$2"
}

# previewed OPTION...: a line for each frame, with its time and its LEDs.
previewed() {
    "$hzd" sign --preview preview.gif --scale 1 "$@" >/dev/null && "$gif_leds" preview.gif
}

# glyph_row TEXT: the LEDs of a sign that is just as wide as the text, by way of hzd glyphs.
glyph_row() {
    "$hzd" glyphs --format art --text "$1" | awk '
        !NF { y = 0; next }
        { y++; rows[y] = rows[y] $0 }
        END { for (y = 1; y <= 16; y++) printf "%s", rows[y] }' | hex_of_art
}

hex_of_art() {
    tr -d '\n' | fold -w 4 | awk '{
        digit = 0
        for (i = 1; i <= 4; i++) digit = 2 * digit + (substr($0, i, 1) == "#")
        printf "%X", digit }'
}
