file(GLOB sources CONFIGURE_DEPENDS */*.c)
set_property(GLOBAL PROPERTY HZD_PORTABLE_SOURCES ${sources})

# The bus is bound at compile time, so each board and set of options is a library of its own.
# A port's hzd_add_library() starts with this and adds its own sources and headers.
function(hzd_add_portable_library name)
    set(lib ${CMAKE_CURRENT_FUNCTION_LIST_DIR})
    get_property(sources GLOBAL PROPERTY HZD_PORTABLE_SOURCES)
    add_library(${name} STATIC ${sources})
    set_target_properties(${name} PROPERTIES C_STANDARD 99)
    target_include_directories(${name} PUBLIC ${lib}/include PRIVATE ${lib} ${lib}/../port)
endfunction()
