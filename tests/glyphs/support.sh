# shellcheck shell=bash disable=SC2034 # the variables are for the scripts that source this
# What the shell tests share. Their arguments: HZD PROJECT_DIR HZK16_BPSF OUTLINE_FONT
hzd=$1 project=$2 bpsf=$3 outline=$4

same() {
    [[ $1 == "$2" ]] || {
        echo "got '$1', expected '$2'" >&2
        return 1
    }
}

# Runs each function whose name starts with test_, in an empty folder.
run_tests() {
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
