# find_package(hzd) gives what add_subdirectory() of a checkout does, and the installed hzd program.
if(TARGET hzd)
    return()
endif()
cmake_path(SET _hzd_prefix NORMALIZE "${CMAKE_CURRENT_LIST_DIR}/../../..")

add_executable(hzd-tool IMPORTED GLOBAL)
set_target_properties(hzd-tool PROPERTIES IMPORTED_LOCATION "${_hzd_prefix}bin/hzd")
add_subdirectory("${_hzd_prefix}share/hzd" "${CMAKE_BINARY_DIR}/hzd-package")
unset(_hzd_prefix)
