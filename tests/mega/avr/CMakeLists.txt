# This folder is built for the ATmega2560. Its programs are those of other folders, and keep their
# names, so that the same tests run them.
foreach(language C ASM)
    string(REPLACE atmega128 atmega2560 CMAKE_${language}_FLAGS "${CMAKE_${language}_FLAGS}")
endforeach()
if(HZD_FIRMWARE_DIR)
    set(HZD_FIRMWARE_DIR ${HZD_FIRMWARE_DIR}/tests/mega)
endif()
set(tests ${PROJECT_SOURCE_DIR}/tests)
set(examples ${PROJECT_SOURCE_DIR}/examples)
set(port ${PROJECT_SOURCE_DIR}/port/atmega128)
set(boards ${PROJECT_SOURCE_DIR}/port/atmega2560/boards)

foreach(board colour)
    hzd_add_library(mega-hzd-${board} BOARD_DIR ${boards}/${board})
endforeach()

function(add_mega_firmware name board)
    hzd_add_firmware(mega-${name} ${ARGN})
    set_target_properties(mega-${name} PROPERTIES OUTPUT_NAME ${name})
    target_link_libraries(mega-${name} PRIVATE mega-hzd-${board})
endfunction()

add_mega_firmware(showcase colour ${examples}/showcase/showcase.c)
