foreach(topic damage programmer xmodem)
    add_executable(loader-test-${topic} test_${topic}.c sender.c)
    target_link_libraries(loader-test-${topic} PRIVATE rig)
    add_test(NAME loader.${topic} COMMAND loader-test-${topic})
endforeach()

add_executable(loader-test-firmware test_firmware.c sender.c)
target_compile_definitions(loader-test-firmware PRIVATE
    FIRMWARE_DIR="${HZD_FIRMWARE_DIR}" HZD_FONT_ROM="${HZD_FONT_ROM}")
target_link_libraries(loader-test-firmware PRIVATE hzd-simulator PkgConfig::CMOCKA)
add_test(NAME loader.firmware COMMAND loader-test-firmware)

foreach(case long-blocks-to-a-blank-chip short-blocks-from-a-late-sender)
    add_test(NAME loader.sx.${case}
        COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/test_sx.sh $<TARGET_FILE:hzd-sim>
                ${HZD_FIRMWARE_DIR}/rom-loader.elf ${HZD_FONT_ROM} ${HZD_ZHCON_HZK16} ${case})
endforeach()
