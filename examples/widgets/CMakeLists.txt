hzd_add_firmware(widgets widgets.c)
target_include_directories(widgets PRIVATE .)
target_link_libraries(widgets PRIVATE hzd tick)
