#!/usr/bin/env bash
# Remakes the picture beside each example. A test fails while one is out of date.
set -euo pipefail
# shellcheck source=tools/setup.sh
source "$(dirname -- "${BASH_SOURCE[0]}")/setup.sh"

readonly hzk16_bytes=261696

install_packages run
build_project
head -c "$hzk16_bytes" "$build_dir/font-rom.bin" >"$build_dir/bare-hzk16.bin"

for folder in "$project_dir"/examples/*/; do
    example=$(basename "$folder")
    rom=$build_dir/font-rom.bin
    if [[ $example == bare-hzk16 ]]; then
        rom=$build_dir/bare-hzk16.bin
    fi
    "$build_dir/bin/hzd-sim" "$build_dir/firmware/$example.elf" --rom "$rom" \
        --png "$folder$example.png"
    echo "$folder$example.png"
done
