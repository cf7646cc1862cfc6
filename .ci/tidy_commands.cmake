# Merges the two builds' compile commands for clang-tidy, keeping only the first for each file: it
# would otherwise check the library once for every set of options.
# Usage: cmake -DBUILD_DIR=... -DAVR_LIBC_HEADERS=... -DOUTPUT=... -P tidy_commands.cmake
cmake_minimum_required(VERSION 3.21)

set(seen "")
set(merged "")
foreach(folder "${BUILD_DIR}" "${BUILD_DIR}/avr")
    file(READ "${folder}/compile_commands.json" commands)
    string(JSON count LENGTH "${commands}")
    math(EXPR last "${count} - 1")
    foreach(index RANGE ${last})
        string(JSON entry GET "${commands}" ${index})
        string(JSON source GET "${entry}" file)
        if(NOT source IN_LIST seen)
            list(APPEND seen "${source}")
            string(APPEND merged "${separator}${entry}")
            set(separator ",\n")
        endif()
    endforeach()
endforeach()

string(REPLACE " -mmcu=" " --target=avr -nostdlibinc -isystem ${AVR_LIBC_HEADERS} -mmcu="
    merged "${merged}")
# The options that only gcc has.
string(REGEX REPLACE " -mstrict-X| -mrelax| -fexec-charset=[A-Za-z0-9]+" "" merged "${merged}")
file(WRITE "${OUTPUT}" "[${merged}]\n")
