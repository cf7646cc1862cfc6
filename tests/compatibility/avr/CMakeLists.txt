add_test_library(hzd-released-board BOARD_DIR .)
hzd_add_firmware(released-program program.c interface.c)
target_link_libraries(released-program PRIVATE hzd-released-board)
