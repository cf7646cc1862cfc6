foreach(board sign-4094 sign-595 sign-154)
    hzd_add_firmware(modbus-${board} server.c ../bank.c)
    target_link_libraries(modbus-${board} PRIVATE hzd-${board})
endforeach()
