# shellcheck shell=bash
# What the tests of the hzd command share.

# fails STATUS MESSAGE COMMAND...: the command prints just this message, and ends with this status.
fails() {
    local message status=0
    { message=$("${@:3}" 2>&1 >&3) || status=$?; } 3>&1
    same "$status $message" "$1 $2"
}

# same GOT EXPECTED
same() {
    [[ $1 == "$2" ]] || {
        echo "got '$1', expected '$2'" >&2
        return 1
    }
}

# Runs each function named test_*, in an empty folder of its own.
run_tests() {
    local test
    scratch=$(mktemp -d)
    trap 'rm -rf "$scratch"' EXIT
    set -E
    trap 'echo "failed at line $LINENO" >&2' ERR
    for test in $(compgen -A function test_); do
        echo "$test"
        mkdir "$scratch/$test"
        (
            cd "$scratch/$test" || exit
            "$test"
        )
    done
}
