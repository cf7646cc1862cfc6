# `cpack` makes the .deb, and `cpack --config CPackSourceConfig.cmake` the source archives.
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PACKAGE_CONTACT "The hzd authors")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "Chinese text and graphics for 8-bit instruments")
set(CPACK_PACKAGE_DESCRIPTION
"The source of a C library for AVR firmware that drives LCDs and LED signs,
the hzd tool for fonts, images, menus and signs, the board simulator hzd-sim,
and the default font ROM.")
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_STRIP_FILES ON)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/permissions.cmake)

set(CPACK_GENERATOR DEB)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS xfonts-base)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "gcc-avr, avr-libc, cmake (>= 3.21), make")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "avrdude, fonts-wqy-microhei")

# CPack matches these against whole paths, and the checkout itself may lie in a folder named build.
function(literal_pattern variable path)
    string(REGEX REPLACE "[][^$.*+?|()\\]" "\\\\\\0" pattern "${path}")
    set(${variable} "^${pattern}" PARENT_SCOPE)
endfunction()
literal_pattern(source_dir ${PROJECT_SOURCE_DIR})
literal_pattern(binary_dir ${PROJECT_BINARY_DIR})

set(CPACK_SOURCE_GENERATOR TGZ ZIP)
set(CPACK_SOURCE_PACKAGE_FILE_NAME hzd-${PROJECT_VERSION})
set(CPACK_SOURCE_IGNORE_FILES
    "${source_dir}/(\\.git|\\.cache|build[^/]*|_CPack_Packages)(/|$)"
    "${source_dir}/(compile_commands\\.json|hzd[-_][0-9][^/]*)$"
    "${binary_dir}(/|$)")

include(CPack)
