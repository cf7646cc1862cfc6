add_library(scanned-sign STATIC analyser.c sign.c)
target_compile_definitions(scanned-sign PRIVATE
    REWIRED_HEADER="${CMAKE_CURRENT_SOURCE_DIR}/avr/rewired/hzd_board.h")
target_link_libraries(scanned-sign PUBLIC avr-board)

foreach(topic drawing scanning wiring)
    add_executable(scan-test-${topic} test_${topic}.c)
    target_link_libraries(scan-test-${topic} PRIVATE scanned-sign)
endforeach()
target_link_libraries(scan-test-drawing PRIVATE conformance)

add_test(NAME scan.drawing COMMAND scan-test-drawing)
add_test(NAME scan.wiring COMMAND scan-test-wiring)
foreach(variant 4094 595+WIDTH-160 154)
    add_test(NAME scan.scanning-${variant} COMMAND scan-test-scanning ${variant})
endforeach()
add_test(NAME scan.refusals COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/test_refusals.sh)
