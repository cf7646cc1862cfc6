hzd_add_firmware(effects-playing playing.c)
target_link_libraries(effects-playing PRIVATE hzd)
