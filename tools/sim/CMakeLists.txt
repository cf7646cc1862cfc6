pkg_check_modules(SIMAVR REQUIRED IMPORTED_TARGET simavr)
pkg_check_modules(LIBELF REQUIRED IMPORTED_TARGET libelf)
pkg_check_modules(LIBPNG REQUIRED IMPORTED_TARGET libpng)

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

add_executable(hzd-sim main.c options.c png_file.c report.c run.c terminal.c)
target_compile_definitions(hzd-sim PRIVATE
    HZD_VERSION="${PROJECT_VERSION}" _DEFAULT_SOURCE _XOPEN_SOURCE=700)
target_link_libraries(hzd-sim PRIVATE hzd-simulator PkgConfig::LIBPNG)
set_target_properties(hzd-sim PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
