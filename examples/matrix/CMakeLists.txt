hzd_add_firmware(matrix matrix.c)
target_link_libraries(matrix PRIVATE hzd-sign-154 tick)
hzd_add_font(matrix NAME matrix_font)
