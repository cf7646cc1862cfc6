#!/usr/bin/env bash
# pictures.sh [EXAMPLE]...
# Remakes the picture beside each example, as its picture.txt says: see picture.sh.
# For the example `calls` it also remakes the manual's scenes: see scenes.sh.
# A test fails while one is out of date.
set -euo pipefail
# shellcheck source=tools/setup.sh
source "$(dirname -- "${BASH_SOURCE[0]}")/setup.sh"
# shellcheck source=tools/picture.sh
source "$project_dir/tools/picture.sh"
# shellcheck source=tools/scenes.sh
source "$project_dir/tools/scenes.sh"

remake_scenes() {
    local folder=$project_dir/examples/calls/scenes page text

    ensure_installed netpbm
    mkdir -p "$folder"
    rm -f "$folder"/*.png
    take_scene_pictures "$project_dir" "$build_dir" "$build_dir/firmware" "$folder"
    for page in "$project_dir"/docs/*.md; do
        text=$(with_scenes "$project_dir" "$page")
        [[ $text == "$(<"$page")" ]] || printf '%s\n' "$text" >"$page"
    done
}

install_packages run

examples=("$@")
(($# > 0)) || mapfile -t examples < <(list_examples "$project_dir")

for example in "${examples[@]}"; do
    if ! is_example "$project_dir" "$example"; then
        say "There is no example named '$example'."
        exit 2
    fi
done

build_examples "${examples[@]}"
for example in "${examples[@]}"; do
    folder=$project_dir/examples/$example
    take_picture "$folder" "$build_dir" "$build_dir/firmware" "$folder"
    echo "$folder/$example.png"
    [[ $example != calls ]] || remake_scenes
done
