find_package(Iconv REQUIRED)
pkg_check_modules(LIBPNG REQUIRED IMPORTED_TARGET libpng)

add_executable(test-examples test_examples.c screen.c)
target_compile_definitions(test-examples PRIVATE
    EXAMPLES_DIR="${PROJECT_SOURCE_DIR}/examples"
    FIRMWARE_DIR="${HZD_FIRMWARE_DIR}"
    HZD_FONT_ROM="${HZD_FONT_ROM}"
    HZD_ZHCON_HZK16="${HZD_ZHCON_HZK16}")
target_link_libraries(test-examples PRIVATE
    hzd-simulator PkgConfig::CMOCKA PkgConfig::LIBPNG Iconv::Iconv)
add_test(NAME examples COMMAND test-examples)

add_test(NAME setup-script
    COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/test_setup.sh ${PROJECT_SOURCE_DIR}/tools)
add_test(NAME readme COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/test_readme.sh ${PROJECT_SOURCE_DIR})
add_test(NAME own-project
    COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/test_own_project.sh ${PROJECT_SOURCE_DIR}
            $<TARGET_FILE:hzd-sim> ${HZD_FONT_ROM} ${HZD_FIRMWARE_DIR})
