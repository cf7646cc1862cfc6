if(HZD_FIRMWARE_DIR)
    set(HZD_FIRMWARE_DIR ${HZD_FIRMWARE_DIR}/tests)
endif()

hzd_add_firmware(effects-playing playing.c)
target_link_libraries(effects-playing PRIVATE hzd)
