#!/usr/bin/env bash
# test_own_project.sh PROJECT_DIR SIMULATOR ROM FIRMWARE_DIR
# A user's C++ project, with its own board header and a Release build, draws what `hello` does.
set -euo pipefail

project=$1 simulator=$2 rom=$3 firmware=$4
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

mkdir "$work/board"
cp "$project/port/atmega128/boards/colour/hzd_board.h" "$work/board"
sed -i 's/define HZD_WAIT_STATES 1/define HZD_WAIT_STATES 2/' "$work/board/hzd_board.h"
cp "$project/examples/hello/hello.c" "$work/main.cpp"
cat >"$work/CMakeLists.txt" <<END
cmake_minimum_required(VERSION 3.21)
project(meter C CXX ASM)
set(HZD_BOARD_DIR \${CMAKE_CURRENT_SOURCE_DIR}/board)
add_subdirectory("$project" hzd)
hzd_add_firmware(meter main.cpp)
target_link_libraries(meter PRIVATE hzd)
END

cmake -S "$work" -B "$work/build" --toolchain "$project/port/atmega128/toolchain.cmake" \
    -DCMAKE_BUILD_TYPE=Release
cmake --build "$work/build"
(($(avr-size "$work/build/meter.elf" | awk 'NR == 2 { print $1 + $2 }') <= 8192))

# These memories are too slow for the reference board's one wait state.
"$simulator" "$work/build/meter.elf" --rom "$rom" --memory-ns 150 --png "$work/meter.png"
"$simulator" "$firmware/hello.elf" --rom "$rom" --png "$work/hello.png"
cmp "$work/meter.png" "$work/hello.png"
