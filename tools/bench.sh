#!/usr/bin/env bash
# Builds everything and prints the benchmark. --record also writes it to docs/performance.md.
set -euo pipefail
# shellcheck source=tools/setup.sh
source "$(dirname -- "${BASH_SOURCE[0]}")/setup.sh"

if (($# > 1)) || [[ ${1:---record} != --record ]]; then
    say "Usage: tools/bench.sh [--record]"
    exit 2
fi

install_packages run
build_project
bash "$project_dir/tests/benchmark/report.sh" "$build_dir/bin/hzd-sim" "$build_dir/firmware" "$@"
