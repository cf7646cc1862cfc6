foreach(topic calendar driver model)
    add_executable(clock-test-${topic} test_${topic}.c)
    target_link_libraries(clock-test-${topic} PRIVATE rig)
    add_test(NAME clock.${topic} COMMAND clock-test-${topic})
endforeach()

foreach(topic example firmware)
    add_executable(clock-test-${topic} test_${topic}.c)
    target_compile_definitions(clock-test-${topic} PRIVATE FIRMWARE_DIR="${HZD_FIRMWARE_DIR}")
    target_link_libraries(clock-test-${topic} PRIVATE rig hzd-simulator)
    add_test(NAME clock.${topic} COMMAND clock-test-${topic})
endforeach()

add_test(NAME clock.command-line
    COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/test_command_line.sh $<TARGET_FILE:hzd-sim>
            ${HZD_FIRMWARE_DIR}/tests "" ${PROJECT_SOURCE_DIR})
