foreach(topic encoder keypad settings)
    add_executable(keys-test-${topic} test_${topic}.c)
    target_link_libraries(keys-test-${topic} PRIVATE rig)
    add_test(NAME keys.${topic} COMMAND keys-test-${topic})
endforeach()
target_compile_definitions(keys-test-settings PRIVATE
    VERSION1_SETTINGS="${CMAKE_CURRENT_SOURCE_DIR}/version1.bin")

add_executable(keys-test-firmware test_firmware.c)
target_compile_definitions(keys-test-firmware PRIVATE FIRMWARE_DIR="${HZD_FIRMWARE_DIR}/tests")
target_link_libraries(keys-test-firmware PRIVATE hzd-simulator PkgConfig::CMOCKA)
add_test(NAME keys.firmware COMMAND keys-test-firmware)
