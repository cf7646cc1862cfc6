add_library(avr-board STATIC avr_board.c)
target_compile_definitions(avr-board PRIVATE FIRMWARE_DIR="${HZD_FIRMWARE_DIR}/tests")
target_include_directories(avr-board PUBLIC .)
target_link_libraries(avr-board PUBLIC trial hzd-simulator)

add_executable(test-property-avr test_property.c)
target_link_libraries(test-property-avr PRIVATE avr-board)

# The arguments are the firmware, the LCD's address after a data byte, the seed and the count.
function(add_property_test name)
    add_test(NAME property-${name} COMMAND test-property-avr ${ARGN})
endfunction()

add_property_test(avr                 operations          fixed     1 2000)
add_property_test(avr-advancing-panel operations          advancing 2 1000)
add_property_test(avr-autoinc         operations-autoinc  advancing 3 2000)
add_property_test(avr-portable        operations-portable fixed     4 600)
add_property_test(avr-slow-bus        operations-slow-bus fixed     5 1000)

foreach(topic cost flash guest stream)
    add_executable(test-firmware-${topic} test_${topic}.c)
    target_link_libraries(test-firmware-${topic} PRIVATE avr-board)
    add_test(NAME firmware-${topic} COMMAND test-firmware-${topic})
endforeach()
