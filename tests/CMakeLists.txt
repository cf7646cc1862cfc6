hzd_add_library(hzd-autoinc OPTIONS HZD_YD2502_AUTO_INCREMENT=1)
add_subdirectory(benchmark)

if(CMAKE_CROSSCOMPILING)
    add_subdirectory(firmware/avr)
    add_subdirectory(loader/avr)
    add_subdirectory(sim/firmware)
    return()
endif()

pkg_check_modules(CMOCKA IMPORTED_TARGET cmocka)
if(NOT CMOCKA_FOUND)
    message(STATUS "CMocka was not found (libcmocka-dev): the tests are left out")
    return()
endif()

# The genuine HZK16 follows a 9-byte header in this file. It is GPL, so it is never copied here.
set(HZD_ZHCON_HZK16 /usr/share/zhcon/font/hzk16.bpsf CACHE FILEPATH "hzk16.bpsf of zhcon-data")

add_subdirectory(support)
add_subdirectory(unit)
add_subdirectory(text)
add_subdirectory(firmware)
add_subdirectory(examples)
add_subdirectory(sim)
add_subdirectory(tools)
add_subdirectory(image)
add_subdirectory(rom)
add_subdirectory(loader)
