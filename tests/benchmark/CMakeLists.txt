if(NOT CMAKE_CROSSCOMPILING)
    add_test(NAME benchmark
        COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/report.sh $<TARGET_FILE:hzd-sim> ${HZD_FONT_ROM}
                ${HZD_FIRMWARE_DIR} --check)
    return()
endif()

hzd_add_firmware(bench bench.c)
target_link_libraries(bench PRIVATE hzd)

hzd_add_firmware(bench-autoinc bench.c)
target_link_libraries(bench-autoinc PRIVATE hzd-autoinc)

# per_pixel.c defines the drawing calls, so the library supplies only the bus and the ROM.
hzd_add_firmware(bench-per-pixel bench.c per_pixel.c)
target_compile_options(bench-per-pixel PRIVATE -O2)
target_include_directories(bench-per-pixel PRIVATE
    ${PROJECT_SOURCE_DIR}/port ${PROJECT_SOURCE_DIR}/port/atmega128)
target_link_libraries(bench-per-pixel PRIVATE hzd)

# The report adds up the static RAM of the whole library.
if(HZD_FIRMWARE_DIR)
    add_custom_command(TARGET bench POST_BUILD
        COMMAND ${CMAKE_COMMAND} -E copy $<TARGET_FILE:hzd> ${HZD_FIRMWARE_DIR}/tests/libhzd.a)
endif()
