add_test(NAME compatibility
    COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/test_released.sh ${CMAKE_CURRENT_SOURCE_DIR}
            $<TARGET_FILE_DIR:hzd-tool> ${HZD_FIRMWARE_DIR}/tests/released-program.elf
            $<TARGET_FILE:same-picture>)
