# shellcheck shell=bash disable=SC2034 # the tests use these variables
# What each test starts with. Arguments: hzd-sim, the firmware folder, gif-frames, the project.
set -u
# shellcheck source=tests/sim/checks.sh
source "$4/tests/sim/checks.sh"

readonly program=$1 firmware=$2 gif_frames=$3 project=$4
readonly typist=$firmware/front-typist-ks0108.elf

enter_scratch_folder

# The last --board counts, so a test may choose another.
sim() {
    "$program" --board ks0108 "$@"
}

# near DESCRIPTION ACTUAL EXPECTED TOLERANCE
near() {
    check "$1: $2 is within $4 of $3" $(($2 >= $3 - $4 && $2 <= $3 + $4)) 1
}
