if(NOT CMAKE_CROSSCOMPILING)
    return()
endif()

hzd_add_firmware(bench bench.c)
target_link_libraries(bench PRIVATE hzd)

hzd_add_firmware(bench-autoinc bench.c)
target_link_libraries(bench-autoinc PRIVATE hzd-autoinc)
