# shellcheck shell=bash
# What the shell tests share. They define sim(), and end with all_passed.
# shellcheck source=tests/support/scratch.sh
source "$(dirname -- "${BASH_SOURCE[0]}")/../support/scratch.sh"

failures=0

all_passed() {
    ((failures == 0))
}

# check DESCRIPTION ACTUAL PATTERN
check() {
    # shellcheck disable=SC2053 # the right side is meant as a pattern
    if [[ $2 != $3 ]]; then
        printf 'FAILED: %s\n--- got\n%s\n--- expected\n%s\n' "$1" "$2" "$3"
        failures=$((failures + 1))
    fi
}

# ends STATUS PATTERN ARGUMENT...: the run ends so, with that one line on standard error.
ends() {
    local status=$1 pattern=$2
    shift 2
    sim "$@" >/dev/null 2>errors
    check "status of: $*" $? "$status"
    check "message of: $*" "$(wc -l <errors) $(<errors)" "1 hzd-sim: $pattern"
}
