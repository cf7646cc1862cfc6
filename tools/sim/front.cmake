pkg_check_modules(LIBPNG REQUIRED IMPORTED_TARGET libpng)

add_executable(hzd-sim main.c options.c png_file.c report.c run.c terminal.c)
target_compile_definitions(hzd-sim PRIVATE
    HZD_VERSION="${PROJECT_VERSION}" _DEFAULT_SOURCE _XOPEN_SOURCE=700)
target_link_libraries(hzd-sim PRIVATE hzd-simulator PkgConfig::LIBPNG)
set_target_properties(hzd-sim PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
