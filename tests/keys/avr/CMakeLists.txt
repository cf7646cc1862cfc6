foreach(board "" -ks0108 -hd61830)
    hzd_add_firmware(keys-typing${board} typing.c)
    target_link_libraries(keys-typing${board} PRIVATE hzd${board})
endforeach()

foreach(topic saving reading)
    hzd_add_firmware(keys-${topic} ${topic}.c)
    target_link_libraries(keys-${topic} PRIVATE hzd)
endforeach()
