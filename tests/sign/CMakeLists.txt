add_library(sign-test-bench STATIC bench.c client.c programme.c)
target_include_directories(sign-test-bench PUBLIC . ../support/property)
target_link_libraries(sign-test-bench PUBLIC hzd)

add_library(sign-test-watch STATIC watch.c)
target_link_libraries(sign-test-watch PUBLIC sign-test-bench rig)

foreach(topic firmware programmes properties registers storage)
    add_executable(sign-test-${topic} test_${topic}.c)
    target_link_libraries(sign-test-${topic} PRIVATE sign-test-watch)
    add_dependencies(sign-test-${topic} font-rom)
    add_test(NAME sign.${topic} COMMAND sign-test-${topic})
    set_tests_properties(sign.${topic} PROPERTIES TIMEOUT 300)
endforeach()

target_link_libraries(sign-test-firmware PRIVATE hzd-simulator)
target_compile_definitions(sign-test-firmware PRIVATE FIRMWARE_DIR="${HZD_FIRMWARE_DIR}")
