#!/usr/bin/env bash
# test_folders.sh PROJECT_DIR BUILD_DIR: each example and folder of tests is in its build.
set -euo pipefail
build=$2
cd "$1"

status=0
for file in {examples,tests}/*/CMakeLists.txt tests/*/avr/CMakeLists.txt; do
    folder=${file%/*}
    case $folder in
    examples/* | */avr) configured=$build/avr/$folder ;;
    *) configured=$build/$folder ;;
    esac
    if [[ ! -d $configured ]]; then
        echo "${folder%%/*}/CMakeLists.txt does not name $folder" >&2
        status=1
    fi
done
exit "$status"
