# shellcheck shell=bash
# Sourced by tools/pictures.sh and tools/demo.sh, and by the test that finds a picture out of date.
#
# An example may have a picture.txt, with one setting on a line and comments after "# ":
#
#   rom FILE      a ROM image that the build makes, in the firmware folder or the one above it
#   rom-bytes N   use only the start of the ROM
#   adc FILE      a table in the example's folder
#   gif           record NAME.gif as well as NAME.png
#   OPTION VALUE  any other option of hzd-sim, such as board, keys, seconds or scale

# list_examples PROJECT_DIR
list_examples() {
    local folder

    for folder in "$1"/examples/*/; do
        [[ $folder == */common/ ]] || basename "$folder"
    done
}

# is_example PROJECT_DIR NAME
is_example() {
    grep -qxF -- "$2" <(list_examples "$1")
}

# take_picture EXAMPLE_DIR BUILD_DIR FIRMWARE_DIR OUTPUT_DIR [window]
# In a window the user has the keys and ends the run, and only the PNG is saved.
take_picture() {
    local name=${1##*/} build=$2 firmware=$3 output=$4 window=${5-}
    local settings=$1/picture.txt setting value rom='' rom_bytes='' options=(${window:+--window})

    [[ -f $settings ]] || settings=/dev/null
    while read -r setting value; do
        [[ $window && $setting =~ ^(keys|seconds|gif)$ ]] && continue
        case $setting in
        '') ;;
        rom) rom=$value ;;
        rom-bytes) rom_bytes=$value ;;
        adc) options+=(--adc "$1/$value") ;;
        gif) options+=(--gif "$output/$name.gif") ;;
        *) options+=("--$setting${value:+=$value}") ;;
        esac
    done < <(sed -E 's/\r$//; s/(^|[[:space:]])#([[:space:]].*)?$//' "$settings" && echo)

    for value in "$firmware" "$build" "$firmware/.."; do
        if [[ -f $value/$rom ]]; then
            rom=$value/$rom
            break
        fi
    done
    options+=("$firmware/$name.elf" --png "$output/$name.png")
    if [[ $rom_bytes ]]; then
        "$build/bin/hzd-sim" "${options[@]}" --rom <(head -c "$rom_bytes" "$rom")
    else
        "$build/bin/hzd-sim" "${options[@]}" ${rom:+--rom "$rom"}
    fi
}
