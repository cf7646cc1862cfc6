hzd_add_firmware(lift lift.c)
target_link_libraries(lift PRIVATE hzd-sign-595 tick)
