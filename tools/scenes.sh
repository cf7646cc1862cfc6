# shellcheck shell=bash
# The manual's picture and code for each call, from the scenes of examples/calls.
# Sourced by tools/pictures.sh, and by the test that finds one out of date.

# list_scenes PROJECT_DIR: in the order of the example's table.
list_scenes() {
    sed -n '/ scenes\[\])/,/;/p' "$1/examples/calls/calls.c" | grep -oE 'show_\w+' | cut -c6-
}

# take_scene_pictures PROJECT_DIR BUILD_DIR FIRMWARE_DIR OUTPUT_DIR
take_scene_pictures() {
    local scale=2 width=160 height=60 a_screen=8
    local screen=$4/screen.png keys=wait:1s number=0 place name

    for name in $(list_scenes "$1"); do
        place=$((number++ % a_screen))
        if ((place == 0)); then
            "$2/bin/hzd-sim" "$3/calls.elf" --keys "$keys" --scale $scale --png "$screen"
            keys=enter,$keys
        fi
        pngtopnm "$screen" |
            pamcut $((place % 2 * width * scale)) $(((place >> 1) * height * scale)) \
                $((width * scale)) $((height * scale)) | pnmtopng >"$4/$name.png"
    done
    rm "$screen"
}

# with_scenes PROJECT_DIR PAGE
# Prints the page with each scene's picture and code between "<!-- scene NAME -->" and "<!-- end -->".
with_scenes() {
    awk '
        FNR == NR {
            if (/^}/) name = ""
            sub(/ \/\* NOLINT.*/, "")
            if (name && !/^\{/) code[name] = code[name] substr($0, 5) "\n"
            if (/^static void show_/) name = substr($3, 6, index($3, "(") - 6)
            next
        }
        /^<!-- end -->/ { name = "" }
        !name
        /^<!-- scene / {
            name = $3
            if (!(name in code)) {
                print FILENAME ":" FNR ": calls.c has no scene " name >"/dev/stderr"
                exit 1
            }
            printf "![What this code draws](../examples/calls/scenes/%s.png)\n\n", name
            printf "```c\n%s```\n", code[name]
        }' "$1/examples/calls/calls.c" "$2"
}
