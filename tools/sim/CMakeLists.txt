pkg_check_modules(SIMAVR REQUIRED IMPORTED_TARGET simavr)
pkg_check_modules(LIBELF REQUIRED IMPORTED_TARGET libelf)

# simavr is GPL, and so is whatever links this: hzd-sim and the tests, never the device library.
add_library(hzd-simulator STATIC
    byte_queue.c
    colour_wiring.c
    core.c
    cpu.c
    external_bus.c
    firmware.c
    instruction.c
    marks.c
    picture.c
    profile.c
    simulator.c
    stack_watch.c
    symbols.c
    uart.c)
target_include_directories(hzd-simulator PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(hzd-simulator PRIVATE $<$<BOOL:${HZD_SANITIZE}>:HZD_SANITIZE>)
target_link_libraries(hzd-simulator
    PUBLIC hzd-models hzd-tool-common PkgConfig::LIBELF
    PRIVATE PkgConfig::SIMAVR)

include(front.cmake)
