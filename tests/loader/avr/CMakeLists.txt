set(HZD_FIRMWARE_DIR ${HZD_FIRMWARE_DIR}/tests)

hzd_add_firmware(programming programming.c)
target_link_libraries(programming PRIVATE hzd)
