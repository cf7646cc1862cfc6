#!/usr/bin/env bash
# The manual's lists for Microchip Studio, built as it builds: flat, and linked with no archive.
# shellcheck source=tests/outside/harness.sh
source "$PROJECT_DIR/tests/outside/harness.sh"

studio_list() {
    manual_block own-project.md 'Microchip Studio' "$1" | xargs -n 1
}

copy_checkout hzd
copy_application
mapfile -t files < <(studio_list files | while read -r pattern; do compgen -G "$pattern"; done)
mapfile -t paths < <(studio_list paths)
mapfile -t flags < <(studio_list flags)

# They are the files that every other build takes, and Windows can tell their objects apart.
# shellcheck disable=SC2016 # these are Make's variables
make -s -f hzd/port/atmega128/hzd.mk --eval 'list: ; @realpath --relative-to=. $(hzd_sources)' list |
    sort | diff - <(printf '%s\n' "${files[@]}" | sort)
same "$(basename -a main.c "${files[@]}" | sed 's/\.[cS]$//' | sort -f | uniq -di)" ''

optional=$(studio_list optional)
studio_flags=(-std=gnu99 -funsigned-char -funsigned-bitfields -fpack-struct -fshort-enums -g2 -Wall)
mkdir Debug
for file in main.c "${files[@]}"; do
    name=${file##*/}
    [[ $file == "$optional" ]] || avr-gcc -mmcu=atmega128 "${studio_flags[@]}" "${flags[@]}" \
        -Werror "${paths[@]/#/-I}" -c "$file" -o "Debug/${name%.*}.o"
done
avr-gcc -mmcu=atmega128 "${flags[@]}" Debug/*.o -o meter.elf
check_picture meter.elf

# The library took no vector, and what the program does not use was left out.
same "$(avr-nm meter.elf | grep -E ' T (__vector_[0-9]|hzd_menu)')" ''
