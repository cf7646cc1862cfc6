#!/usr/bin/env bash
# The manual's FetchContent project builds the library and nothing else, with no tool for the PC.
# shellcheck source=tests/outside/harness.sh
source "$PROJECT_DIR/tests/outside/harness.sh"

copy_checkout upstream
export GIT_CONFIG_GLOBAL=/dev/null
unset GIT_DIR GIT_INDEX_FILE GIT_WORK_TREE
git -C upstream init --quiet --initial-branch=main
git -C upstream add .
git -C upstream -c user.name=test -c user.email=test@example.invalid commit --quiet -m Sources

mkdir absent
for program in cc c++ gcc g++ clang pkg-config hzd; do
    printf '#!/bin/sh\necho %s >>"%s"\nexit 127\n' "$program" "$work/wanted" >"absent/$program"
    chmod +x "absent/$program"
done
PATH=$work/absent:$PATH

copy_application
manual_block own-project.md FetchContent cmake >CMakeLists.txt
cmake -S . -B build -DHZD_URL="file://$work/upstream"
cmake --build build

[[ ! -e wanted ]]
same "$(find build -regex '.*\.\(a\|elf\)' -printf '%f\n' | sort | xargs)" 'libhzd.a meter.elf'
check_picture build/meter.elf
