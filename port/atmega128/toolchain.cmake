# For your own project: cmake -S . -B build --toolchain path/to/this/file
if(NOT HZD_MCU)
    set(HZD_MCU atmega128)
endif()
set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_SYSTEM_PROCESSOR avr)
set(CMAKE_C_COMPILER avr-gcc)
set(CMAKE_CXX_COMPILER avr-g++)
set(CMAKE_ASM_COMPILER avr-gcc)

# Set outright, so that CFLAGS and LDFLAGS meant for the PC's compiler stay out. Every build type
# gets -Os: the library is tuned with it, and its limits on flash and stack hold only there.
foreach(language C CXX)
    set(CMAKE_${language}_FLAGS "-mmcu=${HZD_MCU} -Os -mstrict-X -g -ffunction-sections -fdata-sections"
        CACHE STRING "")
    set(CMAKE_${language}_FLAGS_RELEASE "-DNDEBUG" CACHE STRING "")
    set(CMAKE_${language}_FLAGS_RELWITHDEBINFO "-DNDEBUG" CACHE STRING "")
endforeach()
set(CMAKE_ASM_FLAGS "-mmcu=${HZD_MCU}" CACHE STRING "")
set(CMAKE_EXE_LINKER_FLAGS "-mrelax -Wl,--gc-sections" CACHE STRING "")
