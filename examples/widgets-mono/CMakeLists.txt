hzd_add_firmware(widgets-mono ../widgets/widgets.c)
target_include_directories(widgets-mono PRIVATE .)
target_link_libraries(widgets-mono PRIVATE hzd-t6963c tick)
