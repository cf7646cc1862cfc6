# shellcheck shell=bash
# What the tests of the hzd command share.
# shellcheck source=tests/support/scratch.sh
source "$(dirname -- "${BASH_SOURCE[0]}")/../support/scratch.sh"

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

# save_variously FILE: writes the file as editors do, into the folder saved.
save_variously() {
    mkdir saved
    sed 's/$/ \n/' "$1" >saved/blank-lines
    sed 's/$/\r/' "$1" | iconv -f UTF-8 -t GBK >saved/gbk
    printf '\x1A' | cat saved/gbk - >saved/end-mark
    sed '1s/^/\xEF\xBB\xBF/; s/$/\r/' "$1" >saved/bom
    iconv -f UTF-8 -t UTF-16LE saved/bom >saved/utf-16le
    iconv -f UTF-8 -t UTF-16BE saved/bom >saved/utf-16be
    head -c -1 "$1" >saved/no-last-newline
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
