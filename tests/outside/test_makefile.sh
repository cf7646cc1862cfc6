#!/usr/bin/env bash
# The manual's Makefile builds with the flags of the CMake build, and knows when to build again.
# shellcheck source=tests/outside/harness.sh
source "$PROJECT_DIR/tests/outside/harness.sh"

unset MAKEFLAGS
copy_checkout hzd
copy_application
manual_block own-project.md Makefile make >GNUmakefile
make >log
[[ -s meter.hex ]]
check_picture meter.elf

cat >flags.cmake <<'END'
include(hzd/port/atmega128/toolchain.cmake)
message("${CMAKE_C_FLAGS} ${CMAKE_EXE_LINKER_FLAGS}")
END
read -ra flags <<<"$(cmake -P flags.cmake 2>&1)"
((${#flags[@]} > 3))
for flag in "${flags[@]}"; do
    grep -F main.c log | grep -qwFe "$flag"
done

# would_compile SOURCE [ARGUMENT...]
would_compile() {
    make --dry-run "${@:2}" >plan
    grep -qF "/$1 -o" plan
}

make --question
would_compile blit.S --what-if=board/hzd_board.h
would_compile yd2502.c HZD_OPTIONS=HZD_YD2502_AUTO_INCREMENT=1
would_compile bus.c HZD_BOARD_DIR=hzd/port/atmega128/boards/colour
make --question
(make HZD_BOARD_DIR=nowhere 2>&1 || true) | grep -F "'nowhere', which holds no hzd_board.h"
