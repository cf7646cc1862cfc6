# What `cmake --install` and CPack deliver. The library goes as source, because it is compiled for
# each user's pins. Every part finds the others by a relative path, so a prefix can be moved.
set(data share/hzd)
set(package share/cmake/hzd)

install(TARGETS hzd-tool hzd-sim DESTINATION bin)
install(FILES ${HZD_FONT_ROM} ${HZD_FONT_ROM_256} ${PROJECT_SOURCE_DIR}/CMakeLists.txt
    DESTINATION ${data})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/lib ${PROJECT_SOURCE_DIR}/port DESTINATION ${data})

include(CMakePackageConfigHelpers)
write_basic_package_version_file(hzd-config-version.cmake
    COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(FILES hzd-config.cmake ${CMAKE_CURRENT_BINARY_DIR}/hzd-config-version.cmake
    DESTINATION ${package})

# The manual keeps the checkout's layout, so that its links and pictures work.
set(manual share/doc/hzd)
foreach(file README.md README.zh-CN.md LICENSE)
    install(FILES ${PROJECT_SOURCE_DIR}/${file} DESTINATION ${manual})
endforeach()
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs ${PROJECT_SOURCE_DIR}/examples DESTINATION ${manual})
foreach(folder lib port)
    file(CREATE_LINK ../../hzd/${folder} ${CMAKE_CURRENT_BINARY_DIR}/${folder} SYMBOLIC)
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${folder} DESTINATION ${manual})
endforeach()

set(notices ${PROJECT_SOURCE_DIR}/LICENSE ${PROJECT_SOURCE_DIR}/docs/font-licences.md)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${notices})
file(READ ${PROJECT_SOURCE_DIR}/LICENSE licence)
file(READ ${PROJECT_SOURCE_DIR}/docs/font-licences.md font_licences)
configure_file(copyright.in copyright @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/copyright DESTINATION ${manual})

include(arduino.cmake)
include(cpack.cmake)
