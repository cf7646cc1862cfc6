hzd_add_firmware(calls calls.c)
target_link_libraries(calls PRIVATE hzd tick)
