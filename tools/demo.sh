#!/usr/bin/env bash
# Builds everything, runs one example on the simulated board, and saves what the panel shows.
set -euo pipefail
# shellcheck source=tools/setup.sh
source "$(dirname -- "${BASH_SOURCE[0]}")/setup.sh"

usage() {
    local folder

    echo "Usage: tools/demo.sh [EXAMPLE]"
    echo "Runs showcase, or another of these:"
    for folder in "$project_dir"/examples/*/; do
        echo "  $(basename "$folder")"
    done
}

example=${1:-showcase}
if [[ $example == -h || $example == --help ]]; then
    usage
    exit
fi
if (($# > 1)) || [[ ! -f $project_dir/examples/$example/$example.c ]]; then
    say "There is no example named '$*'."
    usage >&2
    exit 2
fi

install_packages run
build_project
picture=$build_dir/$example.png
"$build_dir/bin/hzd-sim" "$build_dir/firmware/$example.elf" --png "$picture"
echo "The picture is in $picture"
