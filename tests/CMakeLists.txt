if(CMAKE_CROSSCOMPILING)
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

add_subdirectory(sim)
add_subdirectory(tools)
