hzd_add_firmware(shop-sign shop-sign.c)
target_link_libraries(shop-sign PRIVATE hzd-sign-4094 tick)

# The same program on the 74HC595 board.
hzd_add_firmware(shop-sign-595 shop-sign.c)
target_link_libraries(shop-sign-595 PRIVATE hzd-sign-595 tick)
