# What the source archives leave out. CPack runs this as it packs, so it sees the newest files.
if(NOT CPACK_TOPLEVEL_TAG MATCHES "-Source$")
    return()
endif()

set(checkout ${CPACK_HZD_SOURCE_DIR})

# A stray file may be a font that must not be passed on. An unpacked archive has no git to ask.
if(EXISTS ${checkout}/.git)
    execute_process(COMMAND git -c core.quotePath=off ls-files --others --directory
        WORKING_DIRECTORY ${checkout} OUTPUT_VARIABLE strays COMMAND_ERROR_IS_FATAL ANY)
    string(REGEX MATCHALL "[^\n]+" strays ".git\n${strays}")
else()
    file(GLOB strays RELATIVE ${checkout} ${checkout}/*)
    list(FILTER strays EXCLUDE REGEX
        "^(\\.(ci|clang-.+|git.+)|CMakeLists\\.txt|LICENSE|README.*|docs|examples|lib|port|tests|tools)$")
endif()
list(TRANSFORM strays PREPEND ${checkout}/)

# CPack takes patterns, and matches them against whole paths.
foreach(path ${strays} ${CPACK_HZD_BINARY_DIR})
    string(REGEX REPLACE "/$" "" path "${path}")
    string(REGEX REPLACE "[][^$.*+?|()\\]" "\\\\\\0" pattern "${path}")
    list(APPEND CPACK_IGNORE_FILES "^${pattern}(/|$)")
endforeach()
