foreach(topic encoder keypad settings)
    add_executable(keys-test-${topic} test_${topic}.c)
    target_link_libraries(keys-test-${topic} PRIVATE rig)
    add_test(NAME keys.${topic} COMMAND keys-test-${topic})
endforeach()
target_compile_definitions(keys-test-settings PRIVATE
    VERSION1_SETTINGS="${CMAKE_CURRENT_SOURCE_DIR}/version1.bin")
