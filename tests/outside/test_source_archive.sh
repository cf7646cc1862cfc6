#!/usr/bin/env bash
# CPack's source archives hold the checkout, and serve a C++ project's Release build as a folder.
# shellcheck source=tests/outside/harness.sh
source "$PROJECT_DIR/tests/outside/harness.sh"

# A checkout of our own, so that we know what is in it. Its path would upset a careless pattern.
checkout="$work/build/c++ (1)"
mkdir build
copy_checkout "$checkout"
cp -R "$checkout" clean
mkdir "$checkout"/{.git,build-old}
touch "$checkout"/{.git,build-old}/file
cmake -S "$checkout" -B "$checkout/out" >/dev/null
cpack --config "$checkout/out/CPackSourceConfig.cmake" -B archives

version=$("$BUILD_DIR/bin/hzd" --version)
for suffix in zip tar.gz; do
    rm -rf hzd
    cmake -E tar xf "archives/hzd-${version##* }.$suffix"
    mv "hzd-${version##* }" hzd
    diff -r clean hzd
done
[[ -x hzd/tools/demo.sh ]]

copy_application
mv main.c main.cpp
manual_block own-project.md 'A folder in your project' cmake |
    sed 's/ C ASM/ C CXX ASM/; s/main\.c/main.cpp/' >CMakeLists.txt
rm -r build
manual_block own-project.md 'A folder in your project' sh | CMAKE_BUILD_TYPE=Release bash -e
grep -qx CMAKE_BUILD_TYPE:STRING=Release build/CMakeCache.txt
check_picture build/meter.elf
