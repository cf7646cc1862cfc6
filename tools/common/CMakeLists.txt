# What both programs need: safe files, and one line to say what went wrong.
add_library(hzd-tool-common STATIC file.c problem.c)
target_include_directories(hzd-tool-common PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(hzd-tool-common PRIVATE _XOPEN_SOURCE=700)
