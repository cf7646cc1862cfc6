#!/usr/bin/env bash
# CPack's source archives hold the checkout, and serve a C++ project's Release build as a folder.
# shellcheck source=tests/outside/harness.sh
source "$PROJECT_DIR/tests/outside/harness.sh"

# A checkout of our own, so that we know what is in it. Its path would upset a careless pattern.
checkout="$work/build/c++ (1)"
mkdir build
copy_checkout "$checkout"
cp -R "$checkout" clean
track_with_git "$checkout"
cmake -S "$checkout" -B "$checkout/out" >/dev/null
mkdir "$checkout"/{build-old,cmake-build-debug}
touch "$checkout"/{build-old/file,cmake-build-debug/file,HZK16,'examples/hello/宋体 (1).ttf'}
cpack --config "$checkout/out/CPackSourceConfig.cmake" -B archives

version=$("$BUILD_DIR/bin/hzd" --version)
for suffix in zip tar.gz; do
    rm -rf hzd
    cmake -E tar xf "archives/hzd-${version##* }.$suffix"
    mv "hzd-${version##* }" hzd
    diff -r clean hzd
done
[[ -x hzd/tools/demo.sh ]]

rm -rf "$checkout"/{.git,examples/hello/*.ttf}
cpack --config "$checkout/out/CPackSourceConfig.cmake" -B archives -G TGZ
cmake -E tar xf "archives/hzd-${version##* }.tar.gz"
diff -r clean "hzd-${version##* }"

# With only the packages for running, no firmware is built that needs the tests' font.
cmake "$checkout/out" -DHZD_TTC_MICROHEI="$work/absent.ttc" | grep -F 'The tests are left out'
grep -rqF -e -DHZD_TESTS=OFF "$checkout/out/firmware-prefix/tmp"
cmake -S hzd -B lean --toolchain "$work/hzd/port/atmega128/toolchain.cmake" -DHZD_TESTS=OFF \
    -DHZD_TOOL="$BUILD_DIR/bin/hzd" >/dev/null
same "$(find lean/tests -mindepth 1 -maxdepth 1 -type d ! -name CMakeFiles -printf '%f')" benchmark

copy_application
mv main.c main.cpp
manual_block own-project.md 'A folder in your project' cmake |
    sed 's/ C ASM/ C CXX ASM/; s/main\.c/main.cpp/' >CMakeLists.txt
rm -r build
manual_block own-project.md 'A folder in your project' sh | CMAKE_BUILD_TYPE=Release bash -e
grep -qx CMAKE_BUILD_TYPE:STRING=Release build/CMakeCache.txt
check_picture build/meter.elf
