#!/usr/bin/env bash
# test_pictures.sh PROJECT_DIR BUILD_DIR FIRMWARE_DIR SAME_PICTURE
# Each example still draws the picture that is kept beside it.
set -euo pipefail
# shellcheck source=tools/picture.sh
source "$1/tools/picture.sh"

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

status=0
for name in $(list_examples "$1"); do
    folder=$1/examples/$name
    take_picture "$folder" "$2" "$3" "$work" >/dev/null
    # A GIF is not compared, as its frames move with every change in speed.
    if ! "$4" "$work/$name.png" "$folder/$name.png" ||
        [[ -f $work/$name.gif && ! -f $folder/$name.gif ]]; then
        echo "$name draws another picture; if it should, run tools/pictures.sh $name" >&2
        status=1
    fi
done
exit "$status"
