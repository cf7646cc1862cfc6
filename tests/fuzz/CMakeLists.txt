# hzd_add_fuzzer(<name> <source> <library>...) makes fuzz-<name>, which fuzz.sh runs. In an ordinary
# build the source is only compiled. Its seeds are the files in seeds/<name>/ beside the source, and
# whatever the function seed_<name> of fuzz.sh makes.
add_custom_target(fuzzers)

function(hzd_add_fuzzer name source)
    if(HZD_FUZZ)
        add_executable(fuzz-${name} ${source})
        target_link_options(fuzz-${name} PRIVATE -fsanitize=fuzzer)
        set_target_properties(fuzz-${name} PROPERTIES
            RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/fuzzers)
        add_dependencies(fuzzers fuzz-${name})
    else()
        add_library(fuzz-${name} OBJECT ${source})
    endif()
    target_link_libraries(fuzz-${name} PRIVATE ${ARGN})
endfunction()

hzd_add_fuzzer(text_file text_file.c hzd-tool-core)
hzd_add_fuzzer(c_literals c_literals.c hzd-tool-core)
hzd_add_fuzzer(font_file font_file.c hzd-tool-core)
hzd_add_fuzzer(stored_font stored_font.c hzd)
hzd_add_fuzzer(picture_file picture_file.c hzd-tool-core)
hzd_add_fuzzer(rom_image rom_image.c hzd-tool-core)
hzd_add_fuzzer(menu_binary menu_binary.c menu-test-support)
hzd_add_fuzzer(menu_file "menu_file.c;../menu-tool/round_trip.c" hzd-tool-core)
hzd_add_fuzzer(modbus modbus.c modbus-test-support)
hzd_add_fuzzer(sign sign.c sign-test-bench)
hzd_add_fuzzer(playlist "playlist.c;../sign-tool/playable.c" hzd-tool-core hzd)
