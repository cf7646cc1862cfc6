#!/usr/bin/env bash
# Builds one example and runs it on its simulated board: in a window, or else into picture files.
set -euo pipefail
# shellcheck source=tools/setup.sh
source "$(dirname -- "${BASH_SOURCE[0]}")/setup.sh"
# shellcheck source=tools/picture.sh
source "$project_dir/tools/picture.sh"

readonly sim_could_not_start=2

usage() {
    echo "Usage: tools/demo.sh [--no-window] [EXAMPLE]"
    echo "Runs wellhead, or another of these:"
    list_examples "$project_dir" | sed 's/^/  /'
}

has_display() {
    [[ ${DISPLAY-}${WAYLAND_DISPLAY-} || $OSTYPE == darwin* ]]
}

# run [window]
run() {
    take_picture "$project_dir/examples/$example" "$build_dir" "$build_dir/firmware" "$build_dir" "$@"
}

wants_window=true
names=()
for argument; do
    case $argument in
    -h | --help)
        usage
        exit
        ;;
    --no-window) wants_window=false ;;
    *) names+=("$argument") ;;
    esac
done
example=${names[*]:-wellhead}
if ! is_example "$project_dir" "$example"; then
    say "There is no example named '$example'."
    usage >&2
    exit 2
fi

install_packages run
build_examples "$example"
rm -f "$build_dir/$example.gif"

if $wants_window && has_display; then
    echo "Keys: the arrows, Enter and Esc. Close the window to end."
    run window || {
        status=$?
        ((status == sim_could_not_start)) || exit "$status"
        run
    }
else
    run
fi
echo "The picture is in $build_dir/$example.png"
[[ ! -f $build_dir/$example.gif ]] || echo "The animation is in $build_dir/$example.gif"
