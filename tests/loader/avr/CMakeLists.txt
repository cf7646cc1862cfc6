hzd_add_firmware(programming programming.c)
target_link_libraries(programming PRIVATE hzd)
