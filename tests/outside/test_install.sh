#!/usr/bin/env bash
# An installation that has been moved, to a path with a space, serves find_package() by itself.
# shellcheck source=tests/outside/harness.sh
source "$PROJECT_DIR/tests/outside/harness.sh"

export PREFIX="$work/moved prefix"
cmake --install "$BUILD_DIR" --prefix first >/dev/null
mv first "$PREFIX"
simulator=$PREFIX/bin/hzd-sim

# Only the programs' debugging information may name a place that is gone.
same "$(grep -rlF -e "$work/first" -e "$BUILD_DIR" -e "$PROJECT_DIR/" "$PREFIX" --exclude-dir=bin)" ''

copy_application
manual_block own-project.md Installed cmake >CMakeLists.txt
cat >>CMakeLists.txt <<'END'
find_package(hzd REQUIRED)
find_package(hzd 99 QUIET)
if(hzd_FOUND)
    message(FATAL_ERROR "A version from the future was found")
endif()
hzd_add_font(meter NAME unit_font TEXT "帕")
END
manual_block own-project.md Installed sh | bash -e
grep -q unit_font_open build/hzd-fonts/meter/unit_font.h
check_picture build/meter.elf

"$PREFIX/bin/hzd" rom -o rom.bin
cmp rom.bin "$PREFIX/share/hzd/font-rom.bin"

# It is the installed ROMs that the simulator reads, and not the build's.
cmp "$BUILD_DIR/font-rom-256.bin" "$PREFIX/share/hzd/font-rom-256.bin"
rom=$PREFIX/share/hzd/font-rom.bin
rm "$rom"
fails 2 "hzd-sim: $rom: cannot read: No such file or directory" "$simulator" build/meter.elf

rm board/hzd_board.h
(cmake build 2>&1 || true) | grep -F 'There is no hzd_board.h in'
