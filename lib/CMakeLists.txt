# _hzd_read_sources(<variable> <folder> [<regex>]) gives the full paths of the files that the
# folder's sources.mk names, or of those that match.
function(_hzd_read_sources variable folder)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${folder}/sources.mk)
    file(READ ${folder}/sources.mk text)
    string(REGEX REPLACE "#[^\n]*" "" text "${text}")
    string(REGEX MATCHALL "[A-Za-z0-9_/-]+\\.[cS]" sources "${text}")
    if(ARGC GREATER 2)
        list(FILTER sources INCLUDE REGEX ${ARGV2})
    endif()
    list(TRANSFORM sources PREPEND ${folder}/)
    set(${variable} ${sources} PARENT_SCOPE)
endfunction()

# The bus is bound at compile time, so each board and set of options is a library of its own.
# A port's hzd_add_library() starts with this and adds its own sources and headers.
function(hzd_add_portable_library name)
    set(lib ${CMAKE_CURRENT_FUNCTION_LIST_DIR})
    _hzd_read_sources(sources ${lib})
    add_library(${name} STATIC ${sources})
    set_target_properties(${name} PROPERTIES C_STANDARD 99)
    target_include_directories(${name} PUBLIC ${lib}/include PRIVATE ${lib} ${lib}/../port)
endfunction()
