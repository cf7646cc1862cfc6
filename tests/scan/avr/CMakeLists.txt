if(HZD_FIRMWARE_DIR)
    set(HZD_FIRMWARE_DIR ${HZD_FIRMWARE_DIR}/tests)
endif()

foreach(driver 4094 595 154)
    hzd_add_firmware(scan-show-${driver} show.c)
    target_link_libraries(scan-show-${driver} PRIVATE hzd-sign-${driver})
endforeach()
