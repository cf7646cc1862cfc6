#!/usr/bin/env bash
# test_scenes.sh PROJECT_DIR BUILD_DIR FIRMWARE_DIR SAME_PICTURE
# The manual shows each drawing and text call, with the code that was run and the picture it gave.
set -euo pipefail
# shellcheck source=tools/scenes.sh
source "$1/tools/scenes.sh"
cd "$1"

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

status=0
complain() {
    echo "$*" >&2
    status=1
}

take_scene_pictures . "$2" "$3" "$work"
for name in $(list_scenes .); do
    "$4" "$work/$name.png" "examples/calls/scenes/$name.png" ||
        complain "$name.png has changed; if it should, run tools/pictures.sh calls"
    grep -qx "<!-- scene $name -->" docs/*.md || complain "no page shows the scene $name"
done

for page in docs/*.md; do
    with_scenes . "$page" | diff "$page" - || complain "$page is stale: run tools/pictures.sh calls"
done

sed -n '/^<!-- scene /,/^<!-- end -->/p' docs/*.md >"$work/shown"
while read -r call; do
    grep -qF "$call" "$work/shown" || complain "no scene calls $call)"
done < <(grep -hE '^[a-z]' lib/include/hzd/{area,cursor,draw,image,number,text}.h |
    grep -oE 'hzd_\w+\(' | grep -vE 'hzd_(image_open|gb2312)\(')
exit "$status"
