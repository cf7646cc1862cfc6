hzd_add_firmware(clock-sign clock-sign.c)
target_link_libraries(clock-sign PRIVATE hzd-sign-595 tick)
