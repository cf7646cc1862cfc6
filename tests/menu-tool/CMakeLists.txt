add_executable(menu-tool-test-properties test_properties.c round_trip.c)
target_link_libraries(menu-tool-test-properties PRIVATE tool-test-support hzd-models)
target_include_directories(menu-tool-test-properties PRIVATE ../support)
target_compile_definitions(menu-tool-test-properties PRIVATE
    SAMPLES="${CMAKE_CURRENT_SOURCE_DIR}/seeds/menu_file")
add_test(NAME menu_tool.properties COMMAND menu-tool-test-properties)

foreach(topic files outputs)
    add_test(NAME menu_tool.${topic}
        COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/test_${topic}.sh
            $<TARGET_FILE:hzd-tool> ${PROJECT_SOURCE_DIR} ${HZD_PCF_GB16ST})
endforeach()

# A program with menus from hzd_add_menu(), and the font that hzd_add_font() makes for them.
add_executable(menu-tool-test-cmake-function test_cmake_function.c)
target_link_libraries(menu-tool-test-cmake-function PRIVATE rig)
target_include_directories(menu-tool-test-cmake-function PRIVATE ${PROJECT_SOURCE_DIR}/lib)
add_dependencies(menu-tool-test-cmake-function font-rom)
hzd_add_font(menu-tool-test-cmake-function NAME subset)
hzd_add_menu(menu-tool-test-cmake-function NAME outline FILE seeds/menu_file/outline.txt)
hzd_add_menu(menu-tool-test-cmake-function NAME classic FILE seeds/menu_file/classic.txt
    PANEL ks0108 OPTIONS --strings gb2312)
add_test(NAME menu_tool.cmake_function COMMAND menu-tool-test-cmake-function)
