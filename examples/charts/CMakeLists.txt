hzd_add_firmware(charts charts.c)
target_link_libraries(charts PRIVATE hzd)
