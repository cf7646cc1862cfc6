set(support ${PROJECT_SOURCE_DIR}/tests/support)

add_test_library(hzd-portable OPTIONS HZD_PORTABLE_LOOPS=1)
add_test_library(hzd-slow-bus OPTIONS HZD_WAIT_STATES=3)

foreach(build "" -autoinc -portable -slow-bus)
    hzd_add_firmware(operations${build}
        operations.c busy_pins.c ${support}/property/interpreter.c
        ${support}/property/flash_sample.c)
    target_include_directories(operations${build} PRIVATE ${support})
    target_link_libraries(operations${build} PRIVATE hzd${build})
    # 64 KB less FLASH_SAMPLE_BELOW_64K.
    target_link_options(operations${build} PRIVATE -Wl,--section-start=.sample=0xFF00)
endforeach()

hzd_add_firmware(printing printing.c)
target_link_libraries(printing PRIVATE hzd)

# The simulator has only the reference wiring, so these are built and not run.
foreach(board split port-e)
    add_test_library(hzd-${board} BOARD_DIR ${CMAKE_CURRENT_SOURCE_DIR}/boards/${board})
    hzd_add_firmware(printing-${board} printing.c)
    target_link_libraries(printing-${board} PRIVATE hzd-${board})
endforeach()
