hzd_add_firmware(menu-tree menu-tree.c)
target_link_libraries(menu-tree PRIVATE hzd-hd61830 tick)

# The 27C020's image: the font and the menu. The program does not depend on it.
set(rom menu-tree-rom.bin)
if(HZD_FIRMWARE_DIR)
    set(rom ${HZD_FIRMWARE_DIR}/${rom})
endif()
add_custom_command(OUTPUT ${rom}
    COMMAND ${HZD_TOOL} rom --chip-size 256 --add menu=${CMAKE_CURRENT_SOURCE_DIR}/menu.txt -o ${rom}
    DEPENDS ${HZD_TOOL} menu.txt
    VERBATIM)
add_custom_target(menu-tree-rom DEPENDS ${rom})
add_dependencies(menu-tree menu-tree-rom)
