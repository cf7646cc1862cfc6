hzd_add_firmware(charts-mono charts-mono.c)
target_link_libraries(charts-mono PRIVATE hzd-ks0108)
