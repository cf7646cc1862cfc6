if(HZD_FIRMWARE_DIR)
    set(HZD_FIRMWARE_DIR ${HZD_FIRMWARE_DIR}/tests)
endif()

foreach(topic calendar calls once twi)
    hzd_add_firmware(clock-${topic} ${topic}.c)
    target_link_libraries(clock-${topic} PRIVATE hzd-sign-595)
endforeach()
