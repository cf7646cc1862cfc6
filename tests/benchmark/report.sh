#!/usr/bin/env bash
# report.sh SIMULATOR ROM_DIR FIRMWARE_DIR [--check | --record]
# Runs the benchmark and prints its tables. --check also holds them against those in
# docs/performance.md, and --record puts them there.
set -euo pipefail
export LC_ALL=C

simulator=$1 rom=$2/font-rom.bin firmware=$3 mode=${4:-}
here=$(dirname "${BASH_SOURCE[0]}")
page=$here/../../docs/performance.md
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

marks() {
    "$simulator" --board colour --rom "$rom" --seconds 120 --marks "$firmware/$1.elf" "${@:2}" >"$work/$1"
}

marks bench
marks bench-autoinc --auto-increment
marks bench-per-pixel

flash=$(avr-size "$firmware/hello.elf" | awk 'NR == 2 { print $1 + $2 }')
ram=$(avr-size "$firmware/tests/everything-colour.elf" | awk 'NR == 2 { print $2 + $3 }')

awk -v flash="$flash" -v ram="$ram" -f "$here/table.awk" "$here/targets.tsv" \
    "$work/bench" "$work/bench-autoinc" "$work/bench-per-pixel" | tee "$work/tables"

case $mode in
--check)
    sed -n '/^<!-- figures -->$/,/^<!-- end -->$/p' "$page" >"$work/recorded"
    grep -q '^|' "$work/recorded"
    awk -f "$here/compare.awk" "$work/recorded" "$work/tables"
    ;;
--record)
    sed -e '/^<!-- figures -->$/,/^<!-- end -->$/{/^<!--/!d}' "$page" |
        sed -e "/^<!-- figures -->$/r $work/tables" >"$work/page"
    cp "$work/page" "$page"
    ;;
esac
