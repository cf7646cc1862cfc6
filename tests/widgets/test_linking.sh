#!/usr/bin/env bash
# test_linking.sh FIRMWARE: the manual's program, with a label, a value and a slider, has no other
# kind of widget in it, and its texts take no RAM.
set -euo pipefail

symbols=$(avr-nm "$1")
grep -q ' hzd_slider_init$' <<<"$symbols"
if grep -E ' hzd_(button|check|radio|progress|level|list|[a-z]+_edit|dialog|chart|dial)_' <<<"$symbols" ||
    grep -E ' hzd_(text_box|monochrome_theme|paint_[a-z]*(dialog|field|option))' <<<"$symbols"; then
    echo "$1 links these, and does not use them" >&2
    exit 1
fi
text_in() { avr-readelf --string-dump="$2" "$1" | grep -ac 'L/min' || true; }
[[ $(text_in "$1" .text) == 1 && $(text_in "$1" .data) == 0 ]]
avr-size "$1"
