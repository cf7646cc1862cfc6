#!/usr/bin/env bash
# The Arduino zip serves a sketch with its own pins, and its examples draw their pictures.
# shellcheck source=tests/outside/harness.sh
source "$PROJECT_DIR/tests/outside/harness.sh"

mkdir 'my libraries'
(cd 'my libraries' && cmake -E tar xf "$BUILD_DIR/hzd-arduino.zip")
readonly library="$work/my libraries/hzd"
manual_block arduino.md 'From the command line' sh >command.sh

# compile FOLDER gives build/NAME/NAME.ino.elf. Only the core may warn.
compile() {
    local name=${1##*/}

    mkdir -p "build/$name"
    LIBRARIES=${library%/*} BUILD=$work/build/$name SKETCH=$1/$name.ino bash command.sh >log 2>&1 &&
        ! grep 'warning:' log | grep -qv '^/usr/share/arduino/' && return
    cat log >&2
    return 1
}

vectors() {
    avr-nm "$1" | sed -n 's/.* T __vector_\([0-9]*\)$/\1/p' | sort -n | xargs
}

version=$("$BUILD_DIR/bin/hzd" --version)
grep -qx "version=${version##* }" "$library/library.properties"
cat >manifest.cmake <<END
file(READ "$library/library.json" json)
string(JSON version GET "\${json}" version)
message("\${version}")
END
same "$(cmake -P manifest.cmake 2>&1)" "${version##* }"

mkdir meter
cp "$meter/meter.ino" "$library"/extras/boards/colour/hzd_{library.c,loops.S} meter
(compile meter 2>&1 || true) | grep -F 'Copy an hzd_board.h from extras/boards'

# Every public header must get on with the macros of Arduino.h.
cp "$library/extras/boards/colour/hzd_board.h" meter
{
    printf '#include %s\n' '<Arduino.h>' '"hzd_board.h"'
    find "$library/src/hzd" -maxdepth 1 -name '*.h' -printf '#include <hzd/%f>\n'
} >meter/headers.cpp
compile meter

# A change of pins reaches both the C and the assembly.
cp "$meter/board/hzd_board.h" meter
compile meter
elf=build/meter/meter.ino.elf
check_picture "$elf" --seconds 0.5
avr-nm "$elf" >symbols
grep -q hzd_loop_blit symbols
same "$(grep -E 'hzd_(menu|ks0108|modbus)|flash_map' symbols)" ''
same "$(vectors "$elf")" '23 25 26' # Timer 0 and Serial: the core's own.

for example in Hello:colour NoRom:ks0108 SerialSign:sign-595; do
    name=${example%:*}
    compile "$library/examples/$name"
    "$simulator" --board "${example#*:}" "build/$name/$name.ino.elf" --seconds 2.5 --png drawn.png
    "$SAME_PICTURE" drawn.png "$library/examples/$name/$name.png"
done

# Two files' variables of one name would merge in silence, were it not for -Wredundant-decls.
flags=(-mmcu=atmega2560 -Os -Wall -Wextra -Wredundant-decls -Werror -I"$library/src")
for board in "$library"/extras/boards/*; do
    avr-gcc "${flags[@]}" -std=gnu11 -DHZD_ARDUINO_RS485 -fsyntax-only "$board/hzd_library.c"
    avr-gcc "${flags[@]}" -c "$board/hzd_loops.S" -o loops.o
done

cat >>"$library/extras/boards/sign-595/hzd_board.h" <<<'#define HZD_ARDUINO_RS485 1'
avr-gcc "${flags[@]}" -std=gnu11 -E "$library/extras/boards/sign-595/hzd_library.c" >expanded
grep -q __vector_25 expanded
