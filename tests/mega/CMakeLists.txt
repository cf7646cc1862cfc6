# hzd-sim has the ATmega2560 only on a 64-bit PC.
if(CMAKE_SIZEOF_VOID_P LESS 8)
    return()
endif()

add_executable(mega-test-chip test_chip.c)
target_link_libraries(mega-test-chip PRIVATE sim-test-support)
add_test(NAME mega.chip COMMAND mega-test-chip)

add_test(NAME mega.examples
    COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/test_examples.sh $<TARGET_FILE:hzd-sim>
            ${HZD_FIRMWARE_DIR} ${PROJECT_SOURCE_DIR})

# Another folder's test, on the firmware of avr/. See support/firmware_folder.h.
function(add_mega_test name)
    add_test(NAME mega.${name} COMMAND ${ARGN})
    set_tests_properties(mega.${name} PROPERTIES ENVIRONMENT HZD_TEST_MEGA=1)
endfunction()

add_mega_test(property test-property-avr operations fixed 6 1000)
add_mega_test(far-flash test-firmware-flash)
add_mega_test(guest test-firmware-guest "*(usual)")
add_mega_test(guest-slow-bus test-firmware-guest "*(slow_bus)")
foreach(panel ks0108 hd61830 t6963c)
    add_mega_test(${panel} conformance-avr *${panel}*)
endforeach()
foreach(driver 4094 595 154)
    add_mega_test(scanning-${driver} scan-test-scanning ${driver})
endforeach()
add_mega_test(rs485 modbus-test-line)
