# shellcheck shell=bash

# Goes into a new folder, $work, which is removed when the script ends.
enter_scratch_folder() {
    work=$(mktemp -d)
    trap 'rm -rf "$work"' EXIT
    cd "$work" || exit
}
