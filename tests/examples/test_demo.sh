#!/usr/bin/env bash
# test_demo.sh PROJECT_DIR: what tools/demo.sh builds, runs and says. Stand-ins note their arguments.
# shellcheck disable=SC2016 # the stand-ins' bodies are expanded when they run
set -u
# shellcheck source=tests/sim/checks.sh
source "$1/tests/sim/checks.sh"

readonly project=$1
enter_scratch_folder
mkdir bin

stand_in() {
    printf '#!%s\n%s\n' "$BASH" "$2" >"bin/$1"
    chmod +x "bin/$1"
}

stand_in dpkg-query 'echo " installed "'
stand_in cmake 'echo "$*" >>built'
stand_in hzd-sim 'echo "$*" >>ran
[[ $* != *--window* ]] || exit "${WINDOW_STATUS-0}"
[[ $* != *--gif* ]] || : >wellhead.gif'
unset DISPLAY WAYLAND_DISPLAY

demo() {
    : >built
    : >ran
    PATH=$work/bin:$PATH HZD_BUILD_DIR=$work OSTYPE=linux "$project/tools/demo.sh" "$@" 2>&1
    echo "status $?"
}

check 'no display' "$(demo)" "*$work/wellhead.png*$work/wellhead.gif?status 0"
check 'a recording' "$(<ran)" "--adc $project/examples/wellhead/sensors.csv *--gif *--keys=*"
check 'only what it needs' "$(tail -n 1 built)" "--build $work/avr * --target wellhead"

check 'a display' "$(DISPLAY=:0 demo)" 'Keys: *wellhead.png?status 0'
check 'the user has the keys' "$(<ran)" '--window !(*--keys*|*--gif*)'
check 'a display that fails' "$(DISPLAY=:0 WINDOW_STATUS=2 demo)" '*wellhead.gif?status 0'
check 'a fault' "$(DISPLAY=:0 WINDOW_STATUS=1 demo)" '*status 1'
check 'no window is wanted' "$(DISPLAY=:0 demo --no-window)" 'The picture*wellhead.gif?status 0'

check 'another example' "$(DISPLAY=:0 demo shop-sign)" '*shop-sign.png?status 0'
check 'its board, and no limit' "$(<ran)" '--window --board=sign-4094 !(*--seconds*)'
for name in common ../tools nothing; do
    check "$name" "$(demo "$name")" "There is no example named '$name'.*wellhead*status 2"
done
all_passed
