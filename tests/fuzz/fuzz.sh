#!/usr/bin/env bash
# Builds every hzd_add_fuzzer() with clang and runs each from a fixed seed.
# Usage: tests/fuzz/fuzz.sh [SECONDS_EACH]
set -euo pipefail
# shellcheck source=tools/setup.sh
source "$(dirname -- "${BASH_SOURCE[0]}")/../../tools/setup.sh"

readonly seconds=${1:-3}
readonly fuzz_dir=$build_dir/fuzz

# Each of these fills the current folder.

seed_text_file() {
    local encoding
    for encoding in UTF-8 GBK UTF-16 UTF-16BE; do
        printf '状态 25°C\r\n' | iconv -f UTF-8 -t "$encoding" >"$encoding.txt"
    done
}

seed_c_literals() {
    cp "$project_dir/tests/glyphs/test_c_literals.c" .
    printf '%s\n' '#error /**/' 'R"x(a)x" "\xD6\320\u4E2D"' >short
}

seed_font_file() {
    head -c 4096 /dev/zero | gzip -n >zeros.gz
    printf '\xF2\x1F\x18\x01\x55' >hzk12
    printf '\x70\x1A\x48\x02\x55' >hzk24
}

seed_stored_font() {
    local panel
    for panel in yd2502 hd61830 ks0108; do
        "$fuzz_dir/bin/hzd" glyphs --subset rom --panel "$panel" --format bin --text 'A 中文' -o "$panel"
    done
}

fuzz() {
    local name=${1##*/fuzz-} seeds
    local corpus=$fuzz_dir/corpus/$name

    say "fuzz: $name"
    rm -rf "$corpus"
    mkdir -p "$corpus"
    if declare -F "seed_$name" >/dev/null; then
        (cd "$corpus" && "seed_$name")
    fi
    for seeds in "$project_dir"/tests/*/seeds/"$name"/*; do
        [[ ! -f $seeds ]] || cp "$seeds" "$corpus"
    done
    "$1" -seed=1 -max_total_time="$seconds" -timeout=10 -artifact_prefix="$fuzz_dir/" "$corpus" \
        2>"$corpus.log" || {
        tail -n 60 "$corpus.log" >&2
        return 1
    }
}

install_packages lint
cmake -S "$project_dir" -B "$fuzz_dir" -DCMAKE_C_COMPILER=clang -DHZD_FUZZ=ON -DHZD_SANITIZE=ON \
    -DHZD_PREBUILT_FIRMWARE="$build_dir/firmware" >/dev/null
cmake --build "$fuzz_dir" -j "$job_count" --target fuzzers hzd-tool >&2
for fuzzer in "$fuzz_dir"/fuzzers/fuzz-*; do
    fuzz "$fuzzer"
done
