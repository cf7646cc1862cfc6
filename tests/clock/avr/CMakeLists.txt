foreach(topic calendar calls once twi)
    hzd_add_firmware(clock-${topic} ${topic}.c)
    target_link_libraries(clock-${topic} PRIVATE hzd-sign-595)
endforeach()
