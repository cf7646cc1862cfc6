set(host ${PROJECT_SOURCE_DIR}/port/host)
function(add_scene board panel library)
    hzd_add_firmware(widgets-scene-${board} playing.c ../scene.c ${host}/models/noise.c)
    target_include_directories(widgets-scene-${board} PRIVATE .. ../../support/property ${host})
    target_compile_definitions(widgets-scene-${board} PRIVATE
        PANEL_HEADER="hzd/${panel}.h" PANEL_INIT=hzd_${panel}_init)
    target_link_libraries(widgets-scene-${board} PRIVATE ${library})
endfunction()

add_scene(colour yd2502 hzd)
add_scene(hd61830 hd61830 hzd-hd61830)

hzd_add_firmware(widgets-counting counting.c)
target_link_libraries(widgets-counting PRIVATE hzd)

# The manual's first program, as it stands there.
set(page ${PROJECT_SOURCE_DIR}/docs/widgets.md)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${page})
file(READ ${page} text)
string(REGEX MATCH "```c\n([^`]*)```" block "${text}")
file(CONFIGURE OUTPUT manual.c CONTENT "${CMAKE_MATCH_1}" @ONLY)
hzd_add_firmware(widgets-manual ${CMAKE_CURRENT_BINARY_DIR}/manual.c)
target_link_libraries(widgets-manual PRIVATE hzd tick)
